package org.concgt.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The comparison notices each kind of break, and lets additions pass. */
class ListingTest {
  public interface Source {
    int read();
  }

  public interface SourceWithDefaults {
    default int read() {
      return 0;
    }

    default void close() {}
  }

  public interface SourceWithAbstractMethod {
    int read();

    void close();
  }

  public static class Store {
    public static void open() {}

    public void add(List<String> names) {}

    protected void save() {}
  }

  public static class ChangedStore {
    public void open() {}

    public void add(List<Integer> names) {}

    protected void save() throws IOException {}
  }

  public static class InheritingStore extends Store {}

  public static class Empty {}

  public static final class FinalEmpty {}

  private static Listing api(Class<?> type) {
    Listing listing = new Listing();
    JavaApi.add(listing, "T", type);
    return listing;
  }

  private static Listing command(OptionSpec.Builder option) {
    Listing listing = new Listing();
    CommandSyntax.add(listing, "plan", CommandSpec.create().addOption(option.build()));
    return listing;
  }

  private static OptionSpec.Builder seed(String... names) {
    return OptionSpec.builder(names).type(long.class);
  }

  private static Listing json(String text) throws IOException {
    Listing listing = new Listing();
    JsonFields.add(listing, "file", text.replace('\'', '"'));
    return listing;
  }

  @Test
  void namesAMemberWhoseSignatureChanged() {
    assertThat(api(ChangedStore.class).breaksSince(api(Store.class)))
        .contains(
            "gone  T: static void open()",
            "gone  T: void add(java.util.List<String>)",
            "gone  T: protected void save()");
  }

  @Test
  void aMemberMayMoveToASupertype() {
    assertThat(api(InheritingStore.class).breaksSince(api(Store.class))).isEmpty();
  }

  @Test
  void anInterfaceMayGainADefaultMethodButNoAbstractOne() {
    assertThat(api(SourceWithDefaults.class).breaksSince(api(Source.class))).isEmpty();
    assertThat(api(SourceWithAbstractMethod.class).breaksSince(api(Source.class)))
        .containsExactly("new   T: requires void close()");
  }

  @Test
  void aNewInterfaceMayHaveAbstractMethods() {
    assertThat(api(Source.class).breaksSince(new Listing())).isEmpty();
  }

  @Test
  void aClassMayNotBecomeFinal() {
    assertThat(api(FinalEmpty.class).breaksSince(api(Empty.class)))
        .containsExactly("gone  T: can be extended");
  }

  @Test
  void findsAnInternalTypeInASignature() {
    Listing listing = api(Store.class);
    listing.offer("T", "java.util.List<org.concgt.internal.json.Json> all()");
    assertThat(JavaApi.internalTypesIn(listing)).singleElement().asString().endsWith("all()");
  }

  @Test
  void aFlagKeepsItsNamesAndItsValueAndStaysOptional() {
    Listing release = command(seed("--seed", "-s"));
    assertThat(command(seed("--seed", "-s", "--key")).breaksSince(release)).isEmpty();
    assertThat(command(seed("--seed")).breaksSince(release))
        .containsExactly("gone  plan: -s VALUE");
    assertThat(command(OptionSpec.builder("--seed", "-s")).breaksSince(release))
        .containsExactly("gone  plan: --seed VALUE", "gone  plan: -s VALUE");
    assertThat(command(seed("--seed", "-s").required(true)).breaksSince(release))
        .containsExactly("new   plan: requires --seed");
  }

  @Test
  void aFieldKeepsItsPathAndItsType() throws IOException {
    Listing release = json("{'tests': 1, 'pools': [{'name': 'a'}]}");
    assertThat(json("{'pools': [{'name': 'b', 'role': 'c'}], 'tests': 2}").breaksSince(release))
        .isEmpty();
    assertThat(json("{'tests': 1.5, 'pools': [{'label': 'a'}]}").breaksSince(release))
        .containsExactly("gone  file: .pools[].name string", "gone  file: .tests integer");
  }

  @Test
  void aListingIsWrittenOnce(@TempDir Path temp) throws IOException {
    Path file = temp.resolve("1.0.0").resolve("java.txt");
    api(Store.class).write(file);
    assertThatThrownBy(() -> api(Empty.class).write(file))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(Listing.read(file).lines()).isEqualTo(api(Store.class).lines());
  }
}
