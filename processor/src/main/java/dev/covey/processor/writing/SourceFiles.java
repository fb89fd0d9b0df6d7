package dev.covey.processor.writing;

import com.palantir.javapoet.JavaFile;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;

/** Hands generated source to the compiler. */
public final class SourceFiles {
  /** A file's text in plain ASCII, which every build's encoding can hold. */
  public record Printed(String className, List<Element> origins, String text) {
    /** Creates the file. */
    public void write(Filer filer) throws IOException {
      try (Writer out =
          filer.createSourceFile(className, origins.toArray(new Element[0])).openWriter()) {
        out.write(text);
      }
    }
  }

  private SourceFiles() {}

  /** Prints a file that is to be written later. */
  public static Printed print(JavaFile file) {
    String prefix = file.packageName().isEmpty() ? "" : file.packageName() + ".";
    return new Printed(
        prefix + file.typeSpec().name(),
        file.typeSpec().originatingElements(),
        escaped(file.toString()));
  }

  /** Prints a file and writes it. */
  public static void write(JavaFile file, Filer filer) throws IOException {
    print(file).write(filer);
  }

  private static String escaped(String source) {
    StringBuilder ascii = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c > '~') {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        ascii.append(c);
      }
    }
    return ascii.toString();
  }
}
