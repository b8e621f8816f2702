package example;

import java.time.LocalTime;
import java.util.Set;

/** One of the host's staff, who is trained for some rides and has to be gone by some time. */
public record Employee(String name, Set<String> skills, LocalTime until) {}
