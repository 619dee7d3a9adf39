/** Chen, Hollander and Langberg's test of whether new is better than used. */
@NullMarked
package org.residua.core.nbu;

import org.jspecify.annotations.NullMarked;
