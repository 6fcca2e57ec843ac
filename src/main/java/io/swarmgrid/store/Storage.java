package io.swarmgrid.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.text.InputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * Files below one folder of any Hadoop file system, by relative names. Can be sent to executors.
 */
public final class Storage implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Pattern HAS_SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");

  private final URI root;
  private transient Configuration configuration;
  private transient FileSystem files;

  private Storage(URI root, Configuration configuration) throws IOException {
    this.root = root;
    this.configuration = configuration;
    files = fileSystem(new Path(root), configuration);
  }

  /** Returns the storage at a URI, or at a path on the default file system. */
  public static Storage at(String location, Configuration configuration) {
    if (location.isBlank()) {
      throw new InputException("the name of a folder is empty. Give a path or a URI.");
    }
    try {
      Path path = isUri(location) ? new Path(location) : new Path(null, null, location);
      return new Storage(
          fileSystem(path, configuration).makeQualified(path).toUri(), configuration);
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          location
              + " cannot be opened: "
              + e.getMessage()
              + ". Check the URI, and that its connector is on the class path.");
    }
  }

  /** Returns whether a location names its file system. */
  public static boolean isUri(String location) {
    return HAS_SCHEME.matcher(location).matches();
  }

  private static FileSystem fileSystem(Path path, Configuration configuration) throws IOException {
    String scheme =
        Objects.requireNonNullElse(
            path.toUri().getScheme(), FileSystem.getDefaultUri(configuration).getScheme());
    if (!scheme.equals("file")) {
      return path.getFileSystem(configuration);
    }
    // Hadoop's usual local file system adds a .crc file to each file, and starts chmod for both.
    FileSystem plain =
        new RawLocalFileSystem() {
          @Override
          public void setPermission(Path file, FsPermission permission) {}
        };
    plain.initialize(URI.create("file:///"), configuration);
    return plain;
  }

  /** Returns the storage at another place of this file system. */
  Storage at(Path place) throws IOException {
    return new Storage(place.toUri(), configuration);
  }

  /** Returns the folders in this one by their names, without the hidden ones. */
  public SortedMap<String, Storage> folders() throws IOException {
    SortedMap<String, Storage> folders = new TreeMap<>();
    for (FileStatus status : entries("")) {
      String name = status.getPath().getName();
      if (status.isDirectory() && !name.startsWith(".") && !name.startsWith("_")) {
        folders.put(name, at(path(name)));
      }
    }
    return folders;
  }

  /** Returns the folder on this machine's disk, if that is where it is. */
  public Optional<java.nio.file.Path> localFolder() {
    return root.getScheme().equals("file")
        ? Optional.of(java.nio.file.Path.of(root.getPath()))
        : Optional.empty();
  }

  Configuration configuration() {
    return configuration;
  }

  FileSystem fileSystem() {
    return files;
  }

  Path path(String name) {
    return name.isEmpty() ? new Path(root) : new Path(new Path(root), new Path(null, null, name));
  }

  /** Returns a file's location as a user would type it. */
  public String describe(String name) {
    return localFolder().isPresent() ? path(name).toUri().getPath() : path(name).toString();
  }

  long size(String name) throws IOException {
    return files.getFileStatus(path(name)).getLen();
  }

  public boolean exists(String name) throws IOException {
    return files.exists(path(name));
  }

  /** Returns whether a name is taken by a file and not a folder. */
  public boolean isFile(String name) throws IOException {
    return exists(name) && files.getFileStatus(path(name)).isFile();
  }

  /** Returns the names and sizes of a folder's entries; none if there is no such folder. */
  public SortedMap<String, Long> list(String folder) throws IOException {
    SortedMap<String, Long> sizes = new TreeMap<>();
    for (FileStatus status : entries(folder)) {
      sizes.put(
          (folder.isEmpty() ? "" : folder + "/") + status.getPath().getName(), status.getLen());
    }
    return sizes;
  }

  private FileStatus[] entries(String folder) throws IOException {
    try {
      return files.listStatus(path(folder));
    } catch (FileNotFoundException e) {
      return new FileStatus[0]; // Nothing has been stored there yet.
    }
  }

  public InputStream open(String name) throws IOException {
    return files.open(path(name));
  }

  public String read(String name) throws IOException {
    try (InputStream in = open(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Creates or overwrites a file, and the folders above it. */
  public FSDataOutputStream create(String name) throws IOException {
    return files.create(path(name), true);
  }

  /** Writes a file and waits until it is on the disk. */
  public void write(String name, String text) throws IOException {
    try (FSDataOutputStream out = create(name)) {
      out.write(text.getBytes(UTF_8));
      sync(out);
    }
  }

  static void sync(FSDataOutputStream out) throws IOException {
    if (out.hasCapability(StreamCapabilities.HSYNC)) {
      out.hsync();
    }
  }

  /** Renames a file or folder to a name that is free. */
  public void rename(String from, String to) throws IOException {
    files.mkdirs(path(to).getParent());
    renameIntoFolder(from, to);
  }

  void makeFolder(String name) throws IOException {
    files.mkdirs(path(name));
  }

  /** Renames a file to a name that is free, in a folder that exists. */
  void renameIntoFolder(String from, String to) throws IOException {
    if (!files.rename(path(from), path(to))) {
      throw new IOException("could not rename " + describe(from) + " to " + describe(to));
    }
  }

  /** Deletes a file or folder, if it exists. */
  public void delete(String name) throws IOException {
    if (!files.delete(path(name), true) && exists(name)) {
      throw new IOException("could not delete " + describe(name));
    }
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    configuration.write(out);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    configuration = new Configuration(false);
    configuration.readFields(in);
    files = fileSystem(new Path(root), configuration);
  }
}
