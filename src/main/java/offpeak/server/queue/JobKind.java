package offpeak.server.queue;

/**
 * A kind of long work, such as solving runs. A {@code @Singleton} that implements this is served by
 * the {@link JobQueue}. A job can be handed out twice, as when its process was taken for dead, so
 * it keeps its own state and must save its result only once.
 */
public interface JobKind {
  /** It is stored with each job, so it never changes. */
  String name();

  /** Whether nothing is left to do, also because the job was cancelled or deleted. */
  boolean hasEnded(long id);

  /** Does the job, outside any request. If it has not ended after that, it is handed out again. */
  void advance(long id);

  /** The process is stopping: jobs under way should return soon, and are then handed out again. */
  void stop();
}
