/** A compliant endpoint in front of a platform that is not Java. */
@NullMarked
package org.driversdk.examples.gateway;

import org.jspecify.annotations.NullMarked;
