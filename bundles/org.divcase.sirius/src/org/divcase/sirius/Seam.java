package org.divcase.sirius;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Binds interfaces of ours, the mirrors, to classes that the build does not have. Their objects
 * appear to us behind mirrors, and our implementations of mirrors appear to them as their own.
 */
@NonNullByDefault({})
public final class Seam {
  /**
   * On a mirror, its class. On a method, "Class#member" or "#member", where the member is a method,
   * a constant or "new". A method without it has its own name in its mirror's class.
   */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Named {
    /** A name that starts with a dot is within Sirius's packages. */
    String value();
  }

  private final ClassLoader loader;
  private final Map<Method, AccessibleObject> members = new ConcurrentHashMap<>();

  public Seam(ClassLoader loader) {
    this.loader = loader;
  }

  /** The classes and members that these mirrors name and that are not there. */
  public @NonNull List<@NonNull String> missing(Class<?>... mirrors) {
    Set<String> missing = new TreeSet<>();
    for (Class<?> mirror : mirrors) {
      try {
        theirs(mirror);
      } catch (Missing e) {
        missing.add(e.name);
      }
      for (Method method : mirror.getDeclaredMethods()) {
        try {
          if (!method.isSynthetic() && (isMirror(mirror) || !method.isDefault())) {
            member(method);
          }
        } catch (Missing e) {
          missing.add(e.name);
        }
      }
    }
    return List.copyOf(missing);
  }

  /** Whether the class has a public method of this name. */
  boolean has(String type, String method) {
    try {
      return Stream.of(load(type).getMethods()).anyMatch(each -> each.getName().equals(method));
    } catch (Missing e) {
      return false;
    }
  }

  /** The object behind this mirror, if it is of the mirror's class. */
  public <T> @NonNull Optional<@NonNull T> as(Class<T> mirror, Object object) {
    try {
      return mirror.isInstance(object) || theirs(mirror).isInstance(object)
          ? Optional.of(mirror.cast(inward(mirror, object)))
          : Optional.empty();
    } catch (Missing e) {
      return Optional.empty();
    }
  }

  /** A mirror all of whose methods name constants, constructors or static methods. */
  public <T> @NonNull T statics(Class<T> mirror) {
    return mirror.cast(proxy(mirror.getClassLoader(), mirror, new Theirs(this, mirror)));
  }

  /**
   * Our object as the mirror's interface. It answers the methods that it has, from the mirror or
   * from an interface that theirs extends. The others do nothing.
   */
  public @NonNull Object export(Class<?> mirror, Object ours) {
    return proxy(loader, theirs(mirror), new Ours(this, mirror, ours));
  }

  private record Theirs(Seam seam, Object target) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method method, Object[] given) throws Throwable {
      if (method.isDefault()) {
        return InvocationHandler.invokeDefault(proxy, method, given);
      }
      Type[] types = method.getGenericParameterTypes();
      Object[] arguments = new Object[types.length];
      Arrays.setAll(arguments, i -> seam.outward(types[i], given[i]));
      AccessibleObject member = seam.member(method);
      return seam.inward(
          method.getGenericReturnType(),
          member instanceof Method call
              ? call.invoke(target, arguments)
              : member instanceof Constructor<?> maker
                  ? maker.newInstance(arguments)
                  : ((Field) member).get(null));
    }
  }

  private record Ours(Seam seam, Class<?> mirror, Object target) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method called, Object[] given) throws Throwable {
      for (Method method : mirror.getMethods()) {
        if (seam.member(method).equals(called)) {
          Type[] types = method.getGenericParameterTypes();
          Object[] arguments = new Object[types.length];
          Arrays.setAll(arguments, i -> seam.inward(types[i], given[i]));
          return seam.outward(method.getGenericReturnType(), method.invoke(target, arguments));
        }
      }
      return called.getDeclaringClass().isInstance(target)
          ? called.invoke(target, given)
          : called.getReturnType() == boolean.class ? Boolean.FALSE : null;
    }
  }

  /** Two proxies are equal when they stand for one object. */
  private record Identity(InvocationHandler side) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
      if (method.getDeclaringClass() == Object.class) {
        return arguments == null ? method.invoke(side) : side.equals(sideOf(arguments[0]));
      }
      try {
        return side.invoke(proxy, method, arguments);
      } catch (InvocationTargetException e) {
        throw e.getCause() instanceof RuntimeException || e.getCause() instanceof Error
            ? e.getCause()
            : new IllegalStateException(e.getCause().getMessage(), e.getCause());
      }
    }
  }

  private static Object proxy(ClassLoader home, Class<?> type, InvocationHandler side) {
    return Proxy.newProxyInstance(home, new Class<?>[] {type}, new Identity(side));
  }

  private static InvocationHandler sideOf(Object object) {
    return object != null
            && Proxy.isProxyClass(object.getClass())
            && Proxy.getInvocationHandler(object) instanceof Identity identity
        ? identity.side()
        : null;
  }

  private Object inward(Type type, Object value) {
    if (raw(type) == Optional.class) {
      return Optional.ofNullable(inward(element(type), value));
    } else if (value instanceof Collection<?> many && isMirror(element(type))) {
      return many.stream().map(each -> inward(element(type), each)).toList();
    } else if (value == null || !isMirror(type) || raw(type).isInstance(value)) {
      return value;
    }
    return sideOf(value) instanceof Ours ours && raw(type).isInstance(ours.target())
        ? ours.target()
        : proxy(raw(type).getClassLoader(), raw(type), new Theirs(this, value));
  }

  private Object outward(Type type, Object value) {
    if (value instanceof Optional<?> perhaps) {
      return outward(element(type), perhaps.orElse(null));
    } else if (value instanceof Collection<?> many && isMirror(element(type))) {
      return many.stream().map(each -> outward(element(type), each)).toList();
    } else if (value == null || !isMirror(type)) {
      return value;
    }
    return sideOf(value) instanceof Theirs theirs ? theirs.target() : export(raw(type), value);
  }

  private static Class<?> raw(Type type) {
    return type instanceof ParameterizedType generic
        ? raw(generic.getRawType())
        : type instanceof Class<?> plain ? plain : Object.class;
  }

  private static Type element(Type type) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[0]
        : Object.class;
  }

  private static boolean isMirror(Type type) {
    return raw(type).isAnnotationPresent(Named.class);
  }

  private Class<?> theirs(Type type) {
    return isMirror(type) ? load(raw(type).getAnnotation(Named.class).value()) : raw(type);
  }

  private Class<?> load(String name) {
    String whole = name.startsWith(".") ? "org.eclipse.sirius" + name : name;
    try {
      return loader.loadClass(whole);
    } catch (ClassNotFoundException | LinkageError e) {
      throw new Missing(whole, e);
    }
  }

  private AccessibleObject member(Method ours) {
    // Not computed within the map, as loading a class can start a plug-in that calls us.
    AccessibleObject known = members.get(ours);
    if (known == null) {
      known = find(ours);
      members.put(ours, known);
    }
    return known;
  }

  private AccessibleObject find(Method ours) {
    Named named = ours.getAnnotation(Named.class);
    String[] parts = (named == null ? "#" + ours.getName() : named.value()).split("#");
    Class<?> owner = parts[0].isEmpty() ? theirs(ours.getDeclaringClass()) : load(parts[0]);
    Type result = ours.getGenericReturnType();
    Class<?> gives = theirs(raw(result) == Optional.class ? element(result) : result);
    List<Class<?>> takes = Stream.of(ours.getParameterTypes()).<Class<?>>map(this::theirs).toList();
    Stream<Executable> calls =
        "new".equals(parts[1])
            ? Stream.of(owner.getConstructors())
            : Stream.of(owner.getMethods())
                .filter(each -> each.getName().equals(parts[1]))
                .filter(each -> gives == void.class || related(gives, each.getReturnType()))
                .map(Executable.class::cast);
    return Stream.<AccessibleObject>concat(
            calls.filter(each -> fit(takes, each.getParameterTypes())),
            Stream.of(owner.getFields())
                .filter(each -> each.getName().equals(parts[1]) && related(gives, each.getType())))
        .findFirst()
        .orElseThrow(() -> new Missing(owner.getName() + "." + parts[1], null));
  }

  private static boolean fit(List<Class<?>> ours, Class<?>[] theirs) {
    return ours.size() == theirs.length
        && IntStream.range(0, theirs.length).allMatch(i -> related(ours.get(i), theirs[i]));
  }

  /** A mirror may know a value only by a wider type, such as EObject. */
  private static boolean related(Class<?> one, Class<?> other) {
    return one.isAssignableFrom(other) || other.isAssignableFrom(one);
  }

  private static final class Missing extends IllegalStateException {
    private final String name;

    Missing(String name, Throwable cause) {
      super(Sirius.lacking(List.of(name)), cause);
      this.name = name;
    }
  }
}
