/** Not API: fetching pages, walking lists, and the harvest folder's files. */
@NullMarked
package org.driversdk.oai.internal.harvest;

import org.jspecify.annotations.NullMarked;
