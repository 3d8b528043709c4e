package loginkata.coach.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import loginkata.coach.build.Build;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WorkerTest {
    private static final Job<Long> PROCESS_ID = host -> ProcessHandle.current().pid();

    private final Worker worker = new Worker(Path.of("").toAbsolutePath());

    @AfterEach
    void close() {
        worker.close();
    }

    @Test
    void one_process_serves_job_after_job_until_it_is_replaced_or_closed() throws Mishap {
        long first = worker.run(PROCESS_ID);

        assertThat(worker.run(PROCESS_ID)).isEqualTo(first);
        worker.replace();
        long second = worker.run(PROCESS_ID);
        worker.close();
        assertThat(second).isNotEqualTo(first);
        assertThat(ProcessHandle.of(first)).isEmpty();
        assertThat(ProcessHandle.of(second)).isEmpty();
    }

    @Test
    void a_job_that_waits_for_ever_costs_the_process_its_life() throws Mishap {
        long first = worker.run(PROCESS_ID);

        assertThatThrownBy(() -> worker.run(host -> {
                    host.begin("waiting", Duration.ofMillis(500));
                    new Semaphore(0).acquireUninterruptibly();
                    return 0;
                }))
                .isInstanceOfSatisfying(
                        Mishap.class, mishap -> assertThat(mishap.step()).isEqualTo("waiting"));

        assertThat(ProcessHandle.of(first)).isEmpty();
        assertThat(worker.run(PROCESS_ID)).isNotEqualTo(first);
    }

    @Test
    void a_busy_worker_whose_processor_time_is_unknown_is_not_taken_to_stand_still() throws Mishap {
        Duration allowance = Duration.ofMillis(500);

        String result = worker.run(host -> {
            ManagementFactory.getThreadMXBean().setThreadCpuTimeEnabled(false);
            host.begin("computing", allowance);
            long end = System.nanoTime() + allowance.multipliedBy(3).toNanos();
            while (System.nanoTime() - end < 0) {
                Thread.onSpinWait();
            }
            host.begin("answering");
            return "done";
        });

        assertThat(result).isEqualTo("done");
    }

    @Test
    void a_halt_gives_its_exit_code() {
        assertThatThrownBy(() -> worker.run(host -> {
                    Runtime.getRuntime().halt(7);
                    return 0;
                }))
                .hasMessage("ended the JVM with exit code 7");
    }

    @Test
    void a_thread_that_the_learners_code_leaves_running_ends_with_its_process() throws Mishap {
        long spent = worker.run(host -> {
            Thread.currentThread().setContextClassLoader(new Build(Map.of(), Map.of(), List.of()).loader());
            new Thread(new Semaphore(0)::acquireUninterruptibly).start();
            return ProcessHandle.current().pid();
        });

        assertThat(ProcessHandle.of(spent)).isEmpty();
    }
}
