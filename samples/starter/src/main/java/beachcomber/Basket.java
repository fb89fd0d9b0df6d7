package beachcomber;

import dev.covey.annotation.InPlace;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import java.util.ArrayList;
import java.util.List;

/** What the crab has gathered, with the latest last. */
@Resource
@Reflect
record Basket(List<Find> finds) {
  static final Basket EMPTY = new Basket(List.of());

  @InPlace("add")
  Basket with(Find find) {
    List<Find> more = new ArrayList<>(finds);
    more.add(find);
    return new Basket(more);
  }
}
