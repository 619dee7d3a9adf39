/** The blend of the Kaplan-Meier and Nelson curves, and its rival (Lee, Cha and Jang). */
@NullMarked
package org.residua.core.blend;

import org.jspecify.annotations.NullMarked;
