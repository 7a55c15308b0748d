/**
 * An OAI-PMH harvester: {@link org.driversdk.oai.harvest.Harvester} streams records, and {@link
 * org.driversdk.oai.harvest.HarvestFolder} keeps a resumable copy.
 */
@NullMarked
package org.driversdk.oai.harvest;

import org.jspecify.annotations.NullMarked;
