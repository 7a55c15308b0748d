package org.driversdk.dspace;

import com.lyncode.xoai.dataprovider.xml.xoai.Element;
import com.lyncode.xoai.dataprovider.xml.xoai.Metadata;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.driversdk.model.Identifier;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Publication;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.normalize.SettingsFile;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.platforms.Formats;
import org.driversdk.vocab.PublicationType;
import org.dspace.content.Collection;
import org.dspace.content.Community;
import org.dspace.content.Item;
import org.dspace.core.Context;
import org.dspace.xoai.app.XOAIExtensionItemCompilePlugin;
import org.dspace.xoai.app.plugins.AccessStatusElementItemCompilePlugin;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Adds an item's formats to its xoai tree while DSpace indexes it, and the stylesheets in this jar
 * give them out. They are oai_dc, DIDL, MODS and oai_openaire, unless the setting {@code formats}
 * names others, which it finds as services. Declare it as a Spring bean.
 *
 * <p>An item that cannot be converted is logged with its handle, and gets records that hold only
 * that.
 */
public final class DriverPlugin implements XOAIExtensionItemCompilePlugin {
  private static final Logger LOG = LoggerFactory.getLogger(DriverPlugin.class);

  private final XOAIExtensionItemCompilePlugin accessStatus;
  private final Clock clock;
  private volatile RecordNormalizer normalizer;
  private volatile Formats formats = Formats.standard();

  /** Makes the plug-in, with the default settings. */
  public DriverPlugin() {
    this(
        (context, tree, item) ->
            item == null
                ? tree
                : new AccessStatusElementItemCompilePlugin()
                    .additionalMetadata(context, tree, item),
        Clock.systemUTC());
  }

  DriverPlugin(XOAIExtensionItemCompilePlugin accessStatus, Clock clock) {
    this.accessStatus = accessStatus;
    this.clock = clock;
    normalizer = RecordNormalizer.builder().clock(clock).build();
  }

  /**
   * Reads the repository's settings from the file at a path, and looks for further formats and
   * readers.
   *
   * @throws IOException if it cannot be read, or has a mistake
   */
  public void setSettings(String path) throws IOException {
    SettingsFile settings = SettingsFile.read(Path.of(path));
    try {
      formats = withServices().offeredBy(settings);
    } catch (IllegalArgumentException | ServiceConfigurationError e) {
      throw new IOException(path + ": formats: " + e.getMessage(), e);
    }
    normalizer = RecordNormalizer.builder().load(settings).clock(clock).build();
  }

  private static Formats withServices() {
    Formats all = Formats.standard();
    for (RecordFormat format :
        ServiceLoader.load(RecordFormat.class, DriverPlugin.class.getClassLoader())) {
      if (all.prefixes().contains(format.info().prefix())) {
        throw new IllegalArgumentException(
            format.getClass().getName()
                + " names its format "
                + format.info().prefix()
                + ", and there is one of that name already");
      }
      all = all.with(format);
    }
    for (RecordReader reader :
        ServiceLoader.load(RecordReader.class, DriverPlugin.class.getClassLoader())) {
      all = all.withReader(reader);
    }
    return all;
  }

  @Override
  public Metadata additionalMetadata(
      @Nullable Context context, Metadata tree, @Nullable Item item) {
    String handle = XoaiTree.other(tree, "handle");
    XoaiTree.named(tree.getElement(), "others")
        .forEach(
            others -> others.getElement().removeIf(old -> Editions.NAME.equals(old.getName())));
    Optional<Element> editions;
    try {
      editions =
          convert(withAccessStatus(context, tree, item), item)
              .map(record -> Editions.of(record, formats, LocalDate.now(clock)));
    } catch (IOException | SQLException | RuntimeException | StackOverflowError e) {
      LOG.warn("{}: cannot be converted, so its records hold only its handle", handle, e);
      editions = Optional.of(Editions.of(handleOnly(handle), formats, LocalDate.now(clock)));
    }
    editions.ifPresent(XoaiTree.child(tree.getElement(), "others").getElement()::add);
    return tree;
  }

  // DSpace's own plug-in for the status may run after this one, and in DSpace 7.6 the tree has no
  // policies.
  private Metadata withAccessStatus(@Nullable Context context, Metadata tree, @Nullable Item item) {
    if (XoaiTree.named(tree.getElement(), "others")
        .anyMatch(
            others -> XoaiTree.named(others.getElement(), "access-status").findAny().isPresent())) {
      return tree;
    }
    try {
      return accessStatus.additionalMetadata(context, XoaiTree.copy(tree), item);
    } catch (RuntimeException | LinkageError e) {
      LOG.warn(
          "{}: DSpace gives no access status, so the files' policies and the fields decide",
          XoaiTree.other(tree, "handle"),
          e);
      return tree;
    }
  }

  private Optional<ConvertedRecord> convert(Metadata tree, @Nullable Item item)
      throws IOException, SQLException {
    List<String> sets = item == null ? List.of() : setsOf(item);
    return XoaiTree.read(tree)
        .flatMap(
            found ->
                ConvertedRecord.of(
                    OaiRecord.of(found.header().withSets(sets), found.metadata().orElseThrow()),
                    normalizer,
                    formats));
  }

  // The settings can give a type to the items of a set.
  private static List<String> setsOf(Item item) throws SQLException {
    Set<String> sets = new LinkedHashSet<>();
    Deque<Community> above = new ArrayDeque<>();
    for (Collection collection : item.getCollections()) {
      sets.add(spec("col_", collection.getHandle()));
      above.addAll(collection.getCommunities());
    }
    while (!above.isEmpty()) {
      Community community = above.remove();
      if (sets.add(spec("com_", community.getHandle()))) {
        above.addAll(community.getParentCommunities());
      }
    }
    return List.copyOf(sets);
  }

  private static String spec(String kind, @Nullable String handle) {
    return kind + String.valueOf(handle).replace('/', '_');
  }

  private static ConvertedRecord handleOnly(String handle) {
    Publication.Builder values = Publication.builder().type(PublicationType.OTHER);
    if (handle.matches("[\\w.]+/[\\w./-]+")) {
      values.identifier(Identifier.url("https://hdl.handle.net/" + handle));
    }
    return ConvertedRecord.of(
        OaiHeader.of("oai:local.invalid:item", Instant.EPOCH), values.values());
  }
}
