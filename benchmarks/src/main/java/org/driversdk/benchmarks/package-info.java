/** Measures speed and memory. docs/performance.md has the method and the figures. */
@NullMarked
package org.driversdk.benchmarks;

import org.jspecify.annotations.NullMarked;
