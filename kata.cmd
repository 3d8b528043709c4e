@echo off
rem Runs the kata command. In a checkout it first builds the jar, if that is missing or stale.
setlocal
set "KATA_HOME=%~dp0"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "PROBLEM=Java was not found: install a JDK, version 17 or newer, and point JAVA_HOME at it."
"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 goto fail
set "PROBLEM=This Java is too old: install a JDK, version 17 or newer, and point JAVA_HOME at it."
rem The answer, such as: openjdk full version "17.0.2+8", goes through a file, so that any path of Java is safe.
set "ANSWER=%TEMP%\kata-java-%RANDOM%%TIME:~-2%.txt"
set "KATA_JAVA=17"
"%JAVA%" -fullversion >"%ANSWER%" 2>&1
if exist "%ANSWER%" for /f "usebackq tokens=4" %%v in ("%ANSWER%") do set "KATA_JAVA=%%~v"
if exist "%ANSWER%" del "%ANSWER%"
for /f "delims=.+-" %%v in ("%KATA_JAVA%") do set "KATA_JAVA=%%v"
if %KATA_JAVA% LSS 17 goto fail
set "PROBLEM=This Java is a runtime without a compiler: install a JDK, version 17 or newer."
set "JAVAC="
if defined JAVA_HOME set "JAVAC=%JAVA_HOME%\bin\javac.exe"
if not defined JAVA_HOME for %%p in (javac.exe) do set "JAVAC=%%~$PATH:p"
if not exist "%JAVAC%" goto fail

if not exist "%KATA_HOME%.kata\" goto checkout
set "JAR=%KATA_HOME%.kata\kata.jar"
set "PROBLEM=.kata\kata.jar is missing, as git does not carry it: copy it from another workspace, or run `.\kata upgrade -C DIR` in the kata's checkout."
if not exist "%JAR%" goto fail
goto run

:checkout
set "JAR=%KATA_HOME%support\coach\target\kata.jar"
set "LOG=%KATA_HOME%support\coach\target\build.log"
if not exist "%JAR%" goto build
rem The log stays until a build succeeds, so a jar that was left half written is never run.
if exist "%LOG%" goto build
rem Only folders are searched: given a file, PowerShell would look for its name everywhere, also in a workspace.
powershell -NoProfile -Command "Set-Location -LiteralPath $env:KATA_HOME; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $inputs = Get-Item -ErrorAction Ignore pom.xml, kata, kata.cmd, legacy\src, refactored\steps, refactored\violations, mikado-graphs, docs\exercises, support; $inputs += $inputs | Where-Object PSIsContainer | Get-ChildItem -Recurse -ErrorAction Ignore; exit [int][bool]($inputs | Where-Object { $_.LastWriteTime -gt $built -and $_.FullName -notmatch '\\support\\[\w-]+\\(target|src\\test)' })" <nul
if not errorlevel 1 goto run

:build
set "PROBLEM=Maven was not found: install Maven 3.8 or newer, so that mvn is on the PATH."
set "MVN="
for %%p in (mvn.cmd) do set "MVN=%%~$PATH:p"
if not defined MVN goto fail
if not exist "%KATA_HOME%support\coach\target\" mkdir "%KATA_HOME%support\coach\target"
echo Building kata. The first time, Maven downloads what it needs.>&2
pushd "%KATA_HOME%"
call mvn -B -q -Dquick -Dmaven.test.skip -Dstyle.color=never -pl support/coach -am package <nul >"%LOG%" 2>&1
set "BUILT=%ERRORLEVEL%"
popd
set "PROBLEM=The build failed; see support\coach\target\build.log. If a download failed, check the network and Maven's proxy settings, then try again."
if not "%BUILT%"=="0" goto fail
del "%LOG%"

:run
rem The options name an archive of ready classes, which fits only from the workspace's own folder.
set "OPTIONS="
if /i "%KATA_HOME%"=="%CD%\" if exist .kata\java-options.txt set "OPTIONS=@.kata\java-options.txt"
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:MetaspaceSize=96m -XX:-UsePerfData -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote %OPTIONS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:fail
>&2 echo %PROBLEM%
exit /b 2
