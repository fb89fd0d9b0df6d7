package dev.covey.gpu.gltf;

import dev.covey.asset.Handle;
import dev.covey.asset.LoadContext;
import dev.covey.gpu.gltf.internal.Schema.BufferView;
import dev.covey.gpu.gltf.internal.Schema.Bytes;
import dev.covey.gpu.gltf.internal.Schema.Document;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file that is being loaded: its document, its bytes, and the assets that it adds. */
final class GltfFile {
  final Budget budget = new Budget();
  final DocumentReader reader;
  final Document document;
  final Uris uris;
  final LoadContext context;

  private final @Nullable ByteBuffer binary;
  private final Map<Integer, ByteBuffer> buffers = new HashMap<>();

  GltfFile(InputStream in, LoadContext context) throws IOException {
    Container container = Container.of(budget.read(in));
    this.context = context;
    this.binary = container.binary();
    this.reader = new DocumentReader(container);
    this.document = reader.document();
    this.uris = new Uris(context, budget);
  }

  <T> Handle<T> add(String label, T asset, String place) {
    budget.spend(Budget.OBJECT_BYTES, place);
    return context.addLabelled(label, asset);
  }

  /** The bytes of the buffer view whose index stands at a place. */
  ByteBuffer view(int index, String referrer) {
    BufferView view = Checks.item(document.bufferViews(), index, referrer);
    String place = "bufferViews[" + index + "]";
    return range(
        buffer(view.buffer(), place + ".buffer"),
        view.byteOffset(),
        view.byteLength(),
        place,
        "buffers[" + view.buffer() + "]");
  }

  static ByteBuffer range(ByteBuffer bytes, int offset, long length, String place, String owner) {
    if (offset < 0 || length < 0 || offset + length > bytes.limit()) {
      throw new GltfException(
          place,
          "its "
              + length
              + " bytes from byte "
              + offset
              + " do not lie within the "
              + bytes.limit()
              + " bytes of "
              + owner
              + ". Copy or export the model again.");
    }
    return bytes.slice(offset, (int) length).order(ByteOrder.LITTLE_ENDIAN);
  }

  private ByteBuffer buffer(int index, String referrer) {
    Bytes buffer = Checks.item(document.buffers(), index, referrer);
    return buffers.computeIfAbsent(
        index,
        _ -> {
          String place = "buffers[" + index + "]";
          if (buffer.uri() == null && index == 0 && binary != null) {
            return range(binary, 0, buffer.byteLength(), place, "the binary chunk");
          }
          String uri = Checks.required(buffer.uri(), place + ".uri");
          return range(
              ByteBuffer.wrap(uris.read(uri, place + ".uri")),
              0,
              buffer.byteLength(),
              place,
              Checks.quote(uri));
        });
  }
}
