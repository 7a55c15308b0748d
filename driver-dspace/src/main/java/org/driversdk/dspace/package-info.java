/** The plug-in for DSpace's own OAI-PMH endpoint. */
@NullMarked
package org.driversdk.dspace;

import org.jspecify.annotations.NullMarked;
