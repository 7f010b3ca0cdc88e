package dev.earshot.worker.file.table;

import dev.earshot.contracts.run.TableOptions.DateOrder;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A date as a file has it, which may take the file's other dates to understand. */
public sealed interface WrittenDate {
    record Certain(Instant time) implements WrittenDate {}

    /** Day and month are both numbers, before the year. An order in which they make no date has null. */
    record InSomeOrder(@Nullable Instant dayFirst, @Nullable Instant monthFirst) implements WrittenDate {
        public boolean isAmbiguous() {
            return dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst);
        }

        public Optional<DateOrder> provenOrder() {
            if (dayFirst != null && monthFirst != null) {
                return Optional.empty();
            }
            return Optional.of(dayFirst != null ? DateOrder.DMY : DateOrder.MDY);
        }
    }

    /** Empty when there is no such date in that order; or, without an order, when there are two. */
    default Optional<Instant> in(@Nullable DateOrder order) {
        if (this instanceof Certain certain) {
            return Optional.of(certain.time());
        }
        var date = (InSomeOrder) this;
        if (order == null && date.isAmbiguous()) {
            return Optional.empty();
        }
        DateOrder chosen = order != null ? order : date.provenOrder().orElse(DateOrder.DMY);
        return Optional.ofNullable(chosen == DateOrder.DMY ? date.dayFirst() : date.monthFirst());
    }
}
