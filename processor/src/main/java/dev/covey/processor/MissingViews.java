package dev.covey.processor;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.covey.annotation.Resource;
import dev.covey.processor.KnownTypes.Known;
import dev.covey.processor.KnownTypes.Via;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Lookup;
import dev.covey.processor.model.SourceFile;
import dev.covey.processor.model.storage.ResourceInfo;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds untouched resources whose views once gave way to a class that is now gone. No build tool
 * knows that the one depended on the other.
 *
 * <p>Only a view that a source names is made up for, since one that nothing names may have given
 * way to the wildcard import of a file that is not being compiled.
 */
final class MissingViews {
  private MissingViews() {}

  /** The top-level types to write again, so that {@code sources} find the views that they name. */
  static Set<String> ownersWantedBy(Set<TypeElement> sources, List<Known> types, Environment env) {
    Set<String> owners = new HashSet<>();
    Set<String> names = null;
    for (Known type : types) {
      String view = missingViewOf(type, env);
      if (view != null) {
        names = names == null ? namesIn(sources, env) : names;
        if (names.contains(view)) {
          owners.add(type.topLevel());
        }
      }
    }
    return owners;
  }

  private static @Nullable String missingViewOf(Known type, Environment env) {
    if (type.via() == Via.INPUT || !type.hasAny(List.of(Resource.class))) {
      return null;
    }
    TypeElement element = Lookup.compiledType(env.elements(), type.name());
    ResourceInfo resource = element == null ? null : ResourceInfo.of(element);
    if (resource == null || resource.whyNoView() != null) {
      return null;
    }
    return Lookup.type(env.elements(), resource.view().canonicalName(), resource.type()) == null
        ? resource.view().simpleName()
        : null;
  }

  private static Set<String> namesIn(Set<TypeElement> sources, Environment env) {
    Set<String> names = new HashSet<>();
    List<Tree> files =
        sources.stream()
            .flatMap(type -> Stream.ofNullable(SourceFile.of(env, type)))
            .<Tree>map(SourceFile::tree)
            .toList();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        names.add(tree.getName().toString());
        return null;
      }

      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
        names.add(tree.getIdentifier().toString());
        return super.visitMemberSelect(tree, null);
      }
    }.scan(files, null);
    return names;
  }
}
