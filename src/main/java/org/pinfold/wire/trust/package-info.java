/** The dialect of MIRACL Trust's SDKs and of Pinfold's own browser code: translation only. */
@NullMarked
package org.pinfold.wire.trust;

import org.jspecify.annotations.NullMarked;
