package io.parkplan.web;

import java.util.List;

/** A list as the API shows it: an object, so that fields can be added. */
record Items<T>(List<T> items) {}
