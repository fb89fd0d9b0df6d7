package dev.covey.reflect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a path and a type into {@link PathNode}s. */
@SuppressWarnings("unchecked") // Each node is handed values of its own type alone.
final class PathBinder {
  private record Place(int step, ReflectType<?> type, boolean inRecord) {}

  private final ParsedPath path;
  private final List<PathSite> sites;
  // Variants that lead to the same type share nodes, or a recursive enum would take 2^steps.
  private final Map<Place, PathNode> nodes = new HashMap<>();
  private final Set<ReflectType<?>> endTypes = new HashSet<>();

  PathBinder(ParsedPath path) {
    this.path = path;
    this.sites = path.sites();
  }

  PathNode bind(ReflectType<?> root) {
    return node(0, root, false);
  }

  @Nullable ReflectType<?> onlyEndType() {
    return endTypes.size() == 1 ? endTypes.iterator().next() : null;
  }

  private PathNode node(int step, ReflectType<?> type, boolean inRecord) {
    Place place = new Place(step, type, inRecord);
    PathNode node = nodes.get(place);
    if (node == null) {
      node = step == sites.size() ? end(type) : inner(step, type, inRecord);
      nodes.put(place, node);
    }
    return node;
  }

  private PathNode end(ReflectType<?> type) {
    endTypes.add(type);
    int offset = sites.isEmpty() ? 0 : sites.get(sites.size() - 1).offset();
    return new EndNode(type, path.toString(), offset);
  }

  private PathNode inner(int step, ReflectType<?> type, boolean inRecord) {
    PathSite site = sites.get(step);
    if (type instanceof OptionalType<?, ?> optional) {
      PathNode next =
          node(site.opensOptional() ? step + 1 : step, optional.elementType(), inRecord);
      return new OptionalNode(site, (OptionalType<Object, Object>) optional, next);
    }
    site.checkKind(type.kind());
    if (type instanceof ListType<?> list) {
      PathNode next = node(step + 1, list.elementType(), inRecord);
      return new ListNode(site, inRecord, next);
    }
    if (type instanceof ArrayType<?> array) {
      PathNode next = node(step + 1, array.elementType(), inRecord);
      return new ArrayNode(site, (ArrayType<Object>) array, inRecord, next);
    }
    return type instanceof EnumType<?> enumType
        ? variants(step, (EnumType<Object>) enumType)
        : field(step, (FieldsType<Object>) type, inRecord);
  }

  private PathNode field(int step, FieldsType<Object> owner, boolean inRecord) {
    PathSite site = sites.get(step);
    List<FieldInfo<Object>> fields = owner.fields();
    FieldInfo<Object> field;
    if (site.step() instanceof PathStep.Field named) {
      field = owner.findField(named.name());
    } else {
      field = site.index() < fields.size() ? fields.get(site.index()) : null;
    }
    if (field == null) {
      throw site.missingField(owner.typePath(), fields.stream().map(FieldInfo::name).toList());
    }
    boolean isValue = owner.kind() == Kind.TUPLE ? inRecord : owner.key().rawType().isRecord();
    return new FieldNode(site, field, node(step + 1, field.type(), isValue));
  }

  private PathNode variants(int step, EnumType<Object> type) {
    PathSite site = sites.get(step);
    List<VariantNode.Branch> branches = new ArrayList<>();
    for (VariantInfo<Object> variant : type.variants()) {
      FieldsType<Object> data = variant.data();
      try {
        site.checkVariant(variant.name(), data.kind(), data.fields().size());
        PathNode node = field(step, data, false);
        branches.add(() -> node);
      } catch (PathException e) {
        branches.add(() -> {
          throw new PathException(e);
        });
      }
    }
    return new VariantNode(site, type, branches);
  }
}
