/** The formats of rule files. Each reader puts what it finds into a {@code RuleSink}. */
@NullMarked
package textfold.command.formats;

import org.jspecify.annotations.NullMarked;
