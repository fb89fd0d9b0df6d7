// Written by the Covey processor. Edits are lost at the next build.
package game;

import dev.covey.annotation.Generated;
import dev.covey.app.App;
import dev.covey.app.Plugin;
import dev.covey.app.Update;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Query;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.spi.ComponentStore;
import dev.covey.ecs.spi.GeneratedQuery;
import dev.covey.ecs.spi.GeneratedSystem;
import dev.covey.ecs.spi.MutView;
import dev.covey.ecs.spi.PerEntitySystem;
import dev.covey.ecs.spi.QueryRows;
import dev.covey.ecs.spi.QuerySpec;
import dev.covey.ecs.spi.RowIterator;
import dev.covey.ecs.spi.SystemContext;
import dev.covey.ecs.spi.Systems;
import dev.covey.ecs.spi.Table;
import dev.covey.ecs.spi.Ticks;
import dev.covey.ecs.spi.View;
import dev.covey.reflect.spi.SpiVersion;
import java.lang.Exception;
import java.lang.IllegalStateException;
import java.lang.NoClassDefFoundError;
import java.lang.Object;
import java.lang.Override;
import java.lang.SuppressWarnings;
import java.lang.Void;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Adds the systems of {@code Flight}.
 */
@Generated
@SuppressWarnings({"deprecation", "removal", "exports", "rawtypes", "unchecked", "auxiliaryclass", "static"})
public final class FlightSystems implements Plugin {
  /**
   * Makes the plugin.
   */
  public FlightSystems() {
  }

  /**
   * The system {@code climb}.
   */
  public static SystemDescriptor<Void, Void> climb() {
    requireSpi(2);
    return Systems.<Void, Void>describe(
        "game.Flight.climb",
        new Climb_Body(),
        List.of(),
        List.of());
  }

  /**
   * The system {@code report}.
   */
  public static SystemDescriptor<Void, Void> report() {
    requireSpi(2);
    return Systems.<Void, Void>describe(
        "game.Flight.report",
        new Report_Body(),
        List.of("game.Flight.climb"),
        List.of());
  }

  @Override
  public void build(App app_) {
    app_.addSystems(Update.class, climb());
    app_.addSystems(Update.class, report());
  }

  private static void requireSpi(int version) {
    try {
      SpiVersion.require(version, FlightSystems.class);
    } catch (NoClassDefFoundError e) {
      throw new IllegalStateException(
          "covey-runtime is too old: this code needs spi version 2. Use a runtime as new as the processor that wrote it.");
    }
  }

  private static final class Climb_Body extends PerEntitySystem {
    @Override
    public void bind(SystemContext context) {
      QuerySpec spec = new QuerySpec()
          .write(Flight.Height.class);
      select(context, spec, Flight.Height.class);
    }

    @Override
    public void loop(Table table, int from, int to) {
      Flight_Height_Component.Values_ heightColumn =
          (Flight_Height_Component.Values_) column(0, table);
      HeightMut heightView = new HeightMut(heightColumn, 0, ticks);
      MutView.stopMarking(heightView);
      int heightUnmarked = from;
      int row = from;
      try {
        for (; row < to; row++) {
          View.seek(heightView, row);
          Flight.climb(heightView);
          heightUnmarked = MutView.endRow(heightView, heightUnmarked);
        }
      } catch (Exception e) {
        throw failure(table, row, e);
      } finally {
        markSwept(heightColumn, heightUnmarked, row, to);
      }
    }
  }

  private static final class Report_Body extends GeneratedSystem {
    private Query<Flight.Height> heightsArg;

    @Override
    public void bind(SystemContext context) {
      heightsArg = new Heights_Query(context.rows(new QuerySpec()
          .read(Flight.Height.class)));
    }

    @Override
    public Object run(Object input) throws Exception {
      Flight.report(heightsArg);
      return null;
    }

    private static final class Heights_Query extends GeneratedQuery<Flight.Height> {
      private final Ticks ticks;

      private final ComponentStore<Flight.Height> heightStore;

      private Flight_Height_Component.Values_[] byTable_ = {};

      Heights_Query(QueryRows rows) {
        super(rows);
        ticks = rows.ticks();
        heightStore = rows.store(Flight.Height.class);
      }

      @Override
      public Object bind(Table table) {
        Flight_Height_Component.Values_ heightColumn =
            (Flight_Height_Component.Values_) heightStore.column(table);
        return new Columns_(table, ticks, heightColumn);
      }

      @Override
      public Flight.Height get(Entity entity) {
        long bits = entity.bits();
        int table = rows.tableIdOf(bits);
        Flight_Height_Component.Values_[] known = byTable_;
        Flight_Height_Component.Values_ heightColumn =
            table >= 0 && table < known.length ? known[table] : null;
        if (heightColumn == null) {
          heightColumn = ((Columns_) boundIfMatching(bits)).heightColumn;
          byTable_ = filedIfWhole(known, bits, heightColumn);
        }
        int row = rows.rowOf(bits);
        return heightColumn.get(row);
      }

      @Override
      public Iterator<Flight.Height> iterator() {
        return new Iterator_(this);
      }

      @Override
      public void forEach(Consumer<? super Flight.Height> action) {
        int version = rows.begin();
        for (long run = rows.nextRun(0, 0); run != QueryRows.END; ) {
          int position = (int) (run >>> 32);
          int end = rows.runEnd(position, (int) run);
          visit((Columns_) boundAt(position), (int) run, end, action);
          rows.checkVersion(version);
          run = rows.nextRun(position, end);
        }
      }

      private void visit(Columns_ at, int from, int to, Consumer<? super Flight.Height> action) {
        for (int row = from; row < to; row++) {
          action.accept(at.heightColumn.get(row));
        }
      }

      private static final class Columns_ {
        final Table table;

        final Ticks ticks;

        final Flight_Height_Component.Values_ heightColumn;

        Columns_(Table table, Ticks ticks, Flight_Height_Component.Values_ heightColumn) {
          this.table = table;
          this.ticks = ticks;
          this.heightColumn = heightColumn;
        }
      }

      private static final class Iterator_ extends RowIterator<Flight.Height> {
        Iterator_(GeneratedQuery<Flight.Height> query) {
          super(query, false);
        }

        @Override
        public Flight.Height next() {
          int row = nextRow();
          Columns_ at = (Columns_) bound();
          return at.heightColumn.get(row);
        }
      }
    }
  }
}
