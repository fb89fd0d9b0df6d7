/** A crab gathers what the tide brings in. */
@NullMarked
package beachcomber;

import org.jspecify.annotations.NullMarked;
