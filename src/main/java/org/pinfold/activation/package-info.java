/**
 * Decides who may add a device. Each subpackage is one way to verify a person, and ends in an
 * activation token, which enrols one device.
 */
@NullMarked
package org.pinfold.activation;

import org.jspecify.annotations.NullMarked;
