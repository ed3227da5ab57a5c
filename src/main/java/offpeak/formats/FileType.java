package offpeak.formats;

import offpeak.model.Keyword;

/** A kind of file that Offpeak writes. Commands and downloads name their files by it. */
public interface FileType extends Keyword {
  String mediaType();

  /** How a file's name ends, without the first dot. */
  default String extension() {
    return id();
  }
}
