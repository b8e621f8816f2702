package io.parkplan.web.http;

import java.util.List;

/** A list as the API shows it: an object, so that fields can be added. */
public record ItemList<T>(List<T> items) {}
