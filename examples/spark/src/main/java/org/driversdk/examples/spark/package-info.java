/** An aggregator's batch job on Apache Spark. */
@NullMarked
package org.driversdk.examples.spark;

import org.jspecify.annotations.NullMarked;
