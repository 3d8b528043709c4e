package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.List;
import loginkata.net.rules.Operands.Origin;
import loginkata.net.rules.Write.Effect;

/** Decides what one method changes and what it passes on, and notes that in {@link Writes}. */
final class Effects {
    private final JavaClasses classes;
    private final Writes writes;
    private final Callee method;
    private final Gaps gaps;
    private int line;

    Effects(JavaClasses classes, Writes writes, Callee method, Gaps gaps) {
        this.classes = classes;
        this.writes = writes;
        this.method = method;
        this.gaps = gaps;
    }

    void reachLine(int next) {
        line = next;
    }

    /** To fill an object that was just made changes nothing that anybody shares. */
    void setField(Origin holder, Origin field, Origin value) {
        if (!holder.equals(Origin.JUST_MADE)) {
            writes.noteAssignment(field.name(), setting(field, value));
        }
        pass(value, field);
    }

    void setElement(Origin array, Origin value) {
        writes.noteChange(array, setting(array.anElement(), value));
    }

    void pass(Origin value, Origin to) {
        writes.noteAlias(value, to.name());
    }

    void lock(Origin monitor) {
        writes.noteMonitor(monitor);
    }

    /** Returns the origin of the result. */
    Origin call(Callee callee, List<Origin> operands) {
        boolean own = classes.contain(callee.owner());
        Origin first = operands.isEmpty() ? Origin.UNKNOWN : operands.get(0);
        if (!first.name().isEmpty()
                && (own ? Containers.include(classes.get(callee.owner())) : Containers.include(callee.owner()))) {
            useContainer(first, callee);
            return callee.isStatic() || Containers.copies(callee.name()) ? Origin.UNKNOWN : first.anElement();
        }
        if (own) {
            for (int position = callee.firstParameter(); position < operands.size(); position++) {
                pass(operands.get(position), callee.parameter(position));
            }
            return callee.result();
        }
        if (callee.name().equals("arraycopy") && operands.size() > 2) {
            setElement(operands.get(2), Origin.UNKNOWN);
        }
        return Origin.UNKNOWN;
    }

    private void useContainer(Origin container, Callee callee) {
        if (Containers.looksForAGap(callee.name())) {
            gaps.test(container.anElement());
        }
        boolean fillsAGap = !container.element() && gaps.include(container.anElement());
        Containers.effectOf(callee.owner(), callee.name())
                .map(effect -> effect == Effect.STORES && fillsAGap ? Effect.ADDS : effect)
                .ifPresent(effect -> writes.noteChange(container, here(effect)));
    }

    private Write setting(Origin place, Origin value) {
        if (value.equals(Origin.NULL)) {
            return here(Effect.EMPTIES);
        }
        return here(value.equals(place) || gaps.include(place) ? Effect.ADDS : Effect.STORES);
    }

    private Write here(Effect effect) {
        return new Write(classes.get(method.owner()), Bytecode.writtenIn(method.name()), line, effect);
    }
}
