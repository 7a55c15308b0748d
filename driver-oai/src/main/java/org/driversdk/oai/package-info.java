/**
 * The XML of oai_dc and OAI-PMH: {@link org.driversdk.oai.OaiDc} writes a record, {@link
 * org.driversdk.oai.OaiReader} reads responses, and the other types are what provider and harvester
 * share.
 */
@NullMarked
package org.driversdk.oai;

import org.jspecify.annotations.NullMarked;
