package org.concgt.cli.compatibility;

import java.util.List;
import java.util.stream.Stream;
import org.concgt.cli.MainAccess;
import org.concgt.model.Design;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lists the commands with their flags and parameters, from the parser's own model. */
final class CommandSyntax {
  private CommandSyntax() {}

  static Listing list(Workspace workspace) {
    Listing listing = new Listing();
    CommandSpec program = MainAccess.commands();
    add(listing, program.name(), program);

    // The parser takes any text for these two flags, so each value is tried.
    for (Design design : Design.values()) {
      String plan = "plan @design-%s --items 16 --sizes 1,1 --exact --seed 1 --design %s";
      if (workspace.run(plan.formatted(design, design)).exit() == 0) {
        listing.offer("concgt plan", "--design " + design);
      }
    }
    workspace.succeed("plan @formats --items 16 --sizes 1 --seed 1");
    OptionSpec formats =
        program.subcommands().get("export").getCommandSpec().findOption("--format");
    for (String format : formats.completionCandidates()) {
      if (workspace.run("export @formats --output - --format " + format).exit() == 0) {
        listing.offer("concgt export", "--format " + format);
      }
    }
    return listing;
  }

  /** Lists a command under a name, and its subcommands under that and each of their own. */
  static void add(Listing listing, String name, CommandSpec command) {
    listing.offer(name, "command");
    command.options().forEach(option -> addOption(listing, name, command, option));
    command.positionalParameters().forEach(parameter -> addParameter(listing, name, parameter));
    for (ArgGroupSpec group : command.argGroups()) {
      if (group.multiplicity().min() > 0) {
        listing.require(name, group.synopsis());
      }
    }
    command
        .subcommands()
        .forEach(
            (word, subcommand) -> add(listing, name + " " + word, subcommand.getCommandSpec()));
  }

  private static void addOption(
      Listing listing, String name, CommandSpec command, OptionSpec option) {
    Stream<String> negations =
        command.negatedOptionsMap().keySet().stream()
            .filter(flag -> option.equals(command.negatedOptionsMap().get(flag)));
    List<String> flags = Stream.concat(Stream.of(option.names()), negations).toList();
    for (String flag : flags) {
      if (option.arity().min() == 0) {
        listing.offer(name, flag);
      }
      if (option.arity().max() > 0) {
        listing.offer(name, flag + " VALUE");
      }
      if (option.isMultiValue()) {
        listing.offer(name, flag + " may be repeated");
      }
      if (!option.splitRegex().isEmpty()) {
        listing.offer(name, flag + " is split at " + option.splitRegex());
      }
    }
    if (option.required() && option.group() == null) {
      listing.require(name, option.longestName());
    }
  }

  /** A parameter goes by its position, since its label is only a word in the help. */
  private static void addParameter(Listing listing, String name, PositionalParamSpec parameter) {
    String position = "parameter " + (parameter.index().min() + 1);
    listing.offer(name, position);
    if (parameter.isMultiValue()) {
      listing.offer(name, position + " may be repeated");
    }
    if (parameter.arity().min() > 0 && parameter.group() == null) {
      listing.require(name, position);
    }
  }
}
