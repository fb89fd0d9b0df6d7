package meadow

import dev.covey.annotation.Component
import dev.covey.annotation.GameSystem
import dev.covey.annotation.Reflect
import dev.covey.annotation.Resource
import dev.covey.app.App
import dev.covey.ecs.Mut
import dev.covey.ecs.Query
import dev.covey.ecs.ResMut
import dev.covey.ecs.World
import dev.covey.scene.Scene
import dev.covey.scene.SceneFormat
import dev.covey.scene.Scenes

@Component
@JvmRecord
data class Velocity(val x: Float, val y: Float)

@Component
@Reflect
data class Hunger(val level: Int, val craving: String?)

@Resource
class Census(var rabbits: Int = 0)

object Rabbits {
    @JvmStatic
    @GameSystem
    fun hop(position: PositionMut, velocity: Velocity) {
        position.setX(position.x() + velocity.x)
        position.setY(position.y() + velocity.y)
    }

    @JvmStatic
    @GameSystem
    fun starve(hunger: Mut<Hunger>) {
        hunger.set(hunger.get().copy(level = hunger.get().level + 1))
    }

    @JvmStatic
    @GameSystem(after = ["starve"])
    fun count(hungry: Query<Hunger>, census: ResMut<Census>) {
        census.get().rabbits = hungry.count()
    }
}

fun main() {
    val app = App().insertResource(Census()).addPlugins(RabbitsSystems())
    val rabbit = app.world().spawn(Position(0f, 0f), Velocity(1f, 2f), Hunger(0, null))
    app.update()
    println(app.world().get(rabbit, Position::class.java))
    println(app.world().resource(Census::class.java).rabbits)

    val scenes = Scenes(app.world().typeRegistry())
    val loaded = World()
    scenes.fromBytes(scenes.toBytes(Scene.of(app.world()), SceneFormat.BINARY), "memory").spawn(loaded)
    println(loaded.query(Hunger::class.java).single())
}
