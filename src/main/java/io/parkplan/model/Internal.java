package io.parkplan.model;

import java.lang.annotation.Documented;

/** Public only so that Parkplan's own packages can reach it. It may change in any release. */
@Documented
public @interface Internal {}
