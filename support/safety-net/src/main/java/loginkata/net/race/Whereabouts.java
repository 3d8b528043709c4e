package loginkata.net.race;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import loginkata.net.Applications;

/** Says in sentences where the threads of a run stand. Ask it only at a standstill. */
record Whereabouts(Gates gates, List<Actor> actors) {
    String ofHeld(Actor actor) {
        for (Thread thread : gates.heldThreads()) {
            String moment = gates.lastCallOf(thread).orElseThrow().moment();
            return actor + " was held" + Applications.pathIn(gates.stackOf(thread)) + ", " + moment + ".";
        }
        return afterRunning(actor);
    }

    String afterRunning(Actor actor) {
        if (actor.isDone()) {
            return actor + " ran to its end.";
        }
        return gates.heldThreads().contains(actor.thread())
                ? actor + " arrived" + placeOf(actor.thread()) + "."
                : actor + " ran until it had to wait" + waitOf(actor.thread()) + ".";
    }

    String deadlockAmong(List<Thread> threads) {
        return threads.stream()
                .filter(thread ->
                        isUnfinishedRequest(thread) || Sighting.of(thread).isLockedOut())
                .map(thread -> nameOf(thread) + " waits" + waitOf(thread) + ownerOf(thread, threads))
                .sorted()
                .collect(Collectors.joining(", and ", "Then came a deadlock: ", "."));
    }

    private String waitOf(Thread thread) {
        Sighting sighting = Sighting.of(thread);
        Optional<Call> last = gates.lastCallOf(thread);
        Call.Kind kind = last.map(Call::kind).orElse(Call.Kind.THREADS);
        String awaited;
        if (kind == Call.Kind.LOCK) {
            awaited = "the lock " + last.orElseThrow().name();
        } else if (sighting.isLockedOut()) {
            awaited = "the lock " + sighting.lock().replaceAll(".*\\.|@.*", "");
        } else if (kind == Call.Kind.SQL && !sighting.parked()) {
            awaited = "the database's lock for `" + last.orElseThrow().name() + "`";
        } else {
            awaited = "another thread";
        }
        return placeOf(thread) + " for " + awaited;
    }

    private String ownerOf(Thread waiting, List<Thread> threads) {
        Sighting sighting = Sighting.of(waiting);
        return threads.stream()
                .filter(sighting::waitsFor)
                .findFirst()
                .map(owner -> ", which " + nameOf(owner) + " holds")
                .orElse(sighting.isLockedOut() ? ", which an earlier request never gave back" : "");
    }

    private boolean isUnfinishedRequest(Thread thread) {
        return actorOn(thread).filter(actor -> !actor.isDone()).isPresent();
    }

    private String nameOf(Thread thread) {
        return actorOn(thread).map(Actor::toString).orElse("a thread of the application");
    }

    private Optional<Actor> actorOn(Thread thread) {
        return actors.stream().filter(actor -> actor.thread().equals(thread)).findFirst();
    }

    private String placeOf(Thread thread) {
        return Applications.placeIn(gates.stackOf(thread));
    }
}
