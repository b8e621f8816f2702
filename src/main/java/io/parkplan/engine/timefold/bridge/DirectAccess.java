package io.parkplan.engine.timefold.bridge;

import ai.timefold.solver.core.impl.domain.common.accessor.AbstractMemberAccessor;
import ai.timefold.solver.core.impl.domain.common.accessor.MemberAccessor;
import ai.timefold.solver.core.impl.domain.common.accessor.ReflectionFieldMemberAccessor;
import ai.timefold.solver.core.impl.domain.common.accessor.ReflectionMethodMemberAccessor;
import ai.timefold.solver.core.impl.domain.common.accessor.gizmo.GizmoMemberAccessorFactory;
import io.parkplan.engine.timefold.model.Visit;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets Timefold reach the members that every move touches without reflection. Its Quarkus extension
 * does the same with generated code, and hands that over in the same way.
 */
final class DirectAccess extends AbstractMemberAccessor {
  private final MemberAccessor reflective;
  private final Visit.@Nullable Shadow shadow;

  private DirectAccess(MemberAccessor reflective, Visit.@Nullable Shadow shadow) {
    this.reflective = reflective;
    this.shadow = shadow;
  }

  /** By the names under which Timefold looks for generated accessors. */
  static Map<String, MemberAccessor> all() {
    Map<String, MemberAccessor> all = new HashMap<>();
    try {
      for (Visit.Shadow shadow : Visit.Shadow.values()) {
        Field field = Visit.class.getDeclaredField(shadow.name().toLowerCase(Locale.ROOT));
        all.put(
            GizmoMemberAccessorFactory.getGeneratedClassName(field),
            new DirectAccess(new ReflectionFieldMemberAccessor(field), shadow));
      }
      Method update = Visit.class.getMethod("updateTimes");
      all.put(
          GizmoMemberAccessorFactory.getGeneratedClassName(update),
          new DirectAccess(new ReflectionMethodMemberAccessor(update, false, false), null));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Visit has lost a member", e);
    }
    return all;
  }

  @Override
  public @Nullable Object executeGetter(Object visit) {
    if (shadow != null) {
      return shadow.get((Visit) visit);
    }
    ((Visit) visit).updateTimes();
    return null;
  }

  @Override
  public void executeSetter(Object visit, @Nullable Object value) {
    Objects.requireNonNull(shadow).set((Visit) visit, value);
  }

  @Override
  public boolean supportSetter() {
    return shadow != null;
  }

  @Override
  public Class<?> getDeclaringClass() {
    return reflective.getDeclaringClass();
  }

  @Override
  public String getName() {
    return reflective.getName();
  }

  @Override
  public Class<?> getType() {
    return reflective.getType();
  }

  @Override
  public Type getGenericType() {
    return reflective.getGenericType();
  }

  @Override
  public String getSpeedNote() {
    return "direct";
  }

  @Override
  public <T extends Annotation> T getAnnotation(Class<T> type) {
    return reflective.getAnnotation(type);
  }

  @Override
  public <T extends Annotation> T[] getDeclaredAnnotationsByType(Class<T> type) {
    return reflective.getDeclaredAnnotationsByType(type);
  }
}
