package loginkata.extract.write;

import java.util.List;
import java.util.Optional;
import loginkata.extract.program.Member;
import loginkata.extract.program.Reference;
import loginkata.extract.text.Edits;
import loginkata.extract.text.Span;

/** The small edits that send one reference to another place. */
final class UseEdits {
    private final Edits edits;
    private final Names names;

    UseEdits(Edits edits, Names names) {
        this.edits = edits;
        this.names = names;
    }

    /** Puts this before the name, in place of whatever stood there. */
    void qualify(Reference use, String qualifier) {
        if (use.qualifier().isPresent()) {
            edits.replace(use.unit().span(use.qualifier().get().getLeaf()), qualifier);
        } else {
            edits.insert(use.span().start(), qualifier + ".");
        }
    }

    void unqualify(Reference use) {
        edits.delete(new Span(use.span().start(), use.name().start()));
    }

    /** Goes one step further from the same receiver: {@code shop.pay} becomes {@code shop.till.pay}. */
    void extend(Reference use, String step) {
        if (use.qualifier().isPresent()) {
            edits.insert(use.unit().span(use.qualifier().get().getLeaf()).end(), "." + step);
        } else {
            edits.insert(use.span().start(), step + ".");
        }
    }

    /** Reaches a moved instance field through the holder. Behind an interface, that takes a getter or a setter. */
    void throughHolder(Reference use, Member field) {
        extend(use, names.holder());
        if (names.cut().wish().front().isEmpty()) {
            return;
        }
        if (use.isAssigned()) {
            Span value = use.unit().span(use.operands().get(0).getLeaf());
            edits.replace(new Span(use.name().start(), value.start()), names.setter(field) + "(");
            edits.insert(value.end(), ")");
        } else {
            edits.replace(use.name(), names.getter(field) + "()");
        }
    }

    /** The old object goes first. Values go last, so that they are read after the other arguments, as before. */
    void addArguments(Reference use, Optional<String> first, List<String> last) {
        use.call().ifPresent(call -> {
            boolean none = call.getArguments().isEmpty();
            Span whole = use.unit().span(call);
            int start = none
                    ? whole.end() - 1
                    : use.unit().span(call.getArguments().get(0)).start();
            first.ifPresent(text -> edits.insert(start, text + (none ? "" : ", ")));
            if (!last.isEmpty()) {
                // Replacing the parenthesis keeps this after whatever is inserted at the end of the last argument.
                edits.replace(
                        new Span(whole.end() - 1, whole.end()), (none ? "" : ", ") + String.join(", ", last) + ")");
            }
        });
    }
}
