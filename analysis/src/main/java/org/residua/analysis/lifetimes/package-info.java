/** The Lifetime Builder: from dates, lists, marked cells and warranty charts to lifetimes. */
@NullMarked
package org.residua.analysis.lifetimes;

import org.jspecify.annotations.NullMarked;
