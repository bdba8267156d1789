package org.numspec.runner.causes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.BiFunction;
import org.numspec.reference.Release;
import org.numspec.runner.api.Target;
import org.numspec.runner.engine.RunningTarget;

/** Loads a second copy of the 8.0 reference, with a change made to its class files. */
final class PatchedReference extends ClassLoader {
  private final BiFunction<String, byte[], byte[]> patch;

  private PatchedReference(BiFunction<String, byte[], byte[]> patch) {
    super(PatchedReference.class.getClassLoader());
    this.patch = patch;
  }

  /** The reference with one name, of a field or a method, used in place of another throughout. */
  static Target using(String name, String inPlaceOf) {
    return of(
        (type, bytes) ->
            latin1(bytes)
                .replace(constant(inPlaceOf), constant(name))
                .getBytes(StandardCharsets.ISO_8859_1));
  }

  static Target of(BiFunction<String, byte[], byte[]> patch) {
    try {
      ClassLoader loader = new PatchedReference(patch);
      Class<?> release = loader.loadClass(Release.class.getName());
      return (Target)
          loader
              .loadClass(RunningTarget.class.getName())
              .getMethod("reference", release)
              .invoke(null, release.getField(Release.MYSQL_8_0.name()).get(null));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith("org.numspec.reference.")
        && !name.startsWith("org.numspec.runner.engine.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] bytes = patch.apply(name, in.readAllBytes());
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  /** A short ASCII name as a class file's constant pool holds it: a tag, its length, and itself. */
  private static String constant(String name) {
    return "\1\0" + (char) name.length() + name;
  }

  private static String latin1(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
