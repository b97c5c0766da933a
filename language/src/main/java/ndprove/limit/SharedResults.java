package ndprove.limit;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import ndprove.kernel.Interrupted;

/** Results that depend on their keys alone, each computed by the first thread that needs it. */
public final class SharedResults<K, V> {
  private final Map<K, CompletableFuture<V>> results = new ConcurrentHashMap<>();

  /** Waiting for another thread takes none of this one's time limit. */
  public V get(K key, Supplier<V> computation) {
    CompletableFuture<V> own = new CompletableFuture<>();
    CompletableFuture<V> other = results.putIfAbsent(key, own);
    if (other != null) {
      return await(other).orElseGet(() -> get(key, computation));
    }
    try {
      V result = computation.get();
      own.complete(result);
      return result;
    } finally {
      if (!own.isDone()) {
        results.remove(key);
        own.cancel(false);
      }
    }
  }

  private Optional<V> await(CompletableFuture<V> result) {
    Worker.pause();
    IdleCores.occupy(-1);
    try {
      return Optional.of(result.get());
    } catch (CancellationException | ExecutionException givenUp) {
      return Optional.empty();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      Interrupted.poll();
      return Optional.empty();
    } finally {
      IdleCores.occupy(1);
      Worker.watch().begin();
    }
  }
}
