/** Not API: the XML of OAI-PMH and oai_dc. */
@NullMarked
package org.driversdk.oai.internal.pmh;

import org.jspecify.annotations.NullMarked;
