package loginkata.coach.worker;

import java.io.Serializable;
import java.time.Duration;

/** What the coach and its worker say to each other. */
sealed interface Message extends Serializable {
    record Run(Job<?> job) implements Message {}

    /** Asks a worker that seems stuck where it is. It answers with {@link Failed}. */
    record Locate() implements Message {}

    /** The worker says how long it has computed, since not every system tells a parent process. */
    record TakePulse() implements Message {}

    record Pulse(Duration processorTime) implements Message {}

    record Rest() implements Message {}

    record CallOff() implements Message {}

    record Began(String step, Duration allowance) implements Message {}

    /** A worker is spent when the job has left threads running. */
    record Done(Serializable result, boolean spent) implements Message {}

    record Failed(String what, String output) implements Message {}

    /** Not sent: stands for the end of the stream. */
    record Gone() implements Message {}
}
