package io.parkplan.cli.options;

import io.parkplan.model.InvalidInputException;
import io.parkplan.text.Durations;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the option values that all commands share, with errors in plain words. */
public final class Converters {
  private Converters() {}

  public static void register(CommandLine command) {
    command.registerConverter(Duration.class, Converters::duration);

    command.registerConverter(
        LocalDate.class, expecting("a date, such as 2027-05-01", LocalDate::parse));
    ITypeConverter<Integer> small = expecting("a whole number in range", Integer::valueOf);
    command.registerConverter(Integer.class, small).registerConverter(int.class, small);
    ITypeConverter<Long> large =
        expecting("a whole number in range", text -> new BigDecimal(text).longValueExact());
    command.registerConverter(Long.class, large).registerConverter(long.class, large);
    ITypeConverter<Double> real = expecting("a number, such as 1.5", Converters::finite);
    command.registerConverter(Double.class, real).registerConverter(double.class, real);
  }

  private static Duration duration(String text) {
    try {
      return Durations.parse(text, "");
    } catch (InvalidInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static double finite(String text) {
    double value = new BigDecimal(text).doubleValue();
    if (Double.isInfinite(value)) {
      throw new ArithmeticException("too large");
    }
    return value;
  }

  private static <T> ITypeConverter<T> expecting(String what, Function<String, T> reader) {
    return text -> {
      try {
        return reader.apply(text.strip());
      } catch (NumberFormatException | ArithmeticException | DateTimeException e) {
        throw new TypeConversionException("\"" + text + "\" is not " + what);
      }
    };
  }
}
