package org.pinfold.authority;

/**
 * A device asked this server for a share of its secret. Fired before the answer goes out.
 *
 * @param identity the device's {@linkplain DeviceIdentity#digest digest}
 * @param served false if the authority failed
 */
public record ShareRequested(String identity, int position, boolean served) {}
