package org.residua.knime.aft;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.residua.analysis.aft.AftOptions;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.regression.CovariateKind;
import org.residua.analysis.regression.Covariates;
import org.residua.knime.parameters.Choices;
import org.residua.knime.parameters.ColumnChoices;
import org.residua.knime.parameters.ColumnGuess;
import org.residua.knime.parameters.LimitChoice;
import org.residua.knime.parameters.NumberList;
import org.residua.knime.parameters.ObservationParameters;
import org.residua.knime.parameters.Sections;
import org.residua.knime.regression.CovariateParameters;
import org.residua.knime.table.ColumnKind;

/** The dialog. The names of the fields and constants are stored in users' workflows. */
@LoadDefaultsForAbsentFields
final class AcceleratedLifeRegressionNodeParameters extends ObservationParameters {
  @Widget(
      title = "Temperature column in °C (Arrhenius)",
      description =
          "Life follows Arrhenius's law in this temperature. The coefficient is the activation energy in eV.")
  @Layout(CovariateParameters.OwnSection.class)
  @ChoicesProvider(ColumnChoices.OptionalNumbers.class)
  String arrheniusColumn = Choices.NONE;

  @Widget(
      title = "Stress column (inverse power law)",
      description =
          "Life follows a power of this stress, such as voltage, load or humidity. The coefficient is that power.")
  @Layout(CovariateParameters.OwnSection.class)
  @ChoicesProvider(ColumnChoices.OptionalNumbers.class)
  String powerColumn = Choices.NONE;

  @Widget(
      title = "Second stress column (inverse power law)",
      description = "A further stress of which life follows a power.",
      advanced = true)
  @Layout(CovariateParameters.OwnSection.class)
  @ChoicesProvider(ColumnChoices.OptionalNumbers.class)
  String secondPowerColumn = Choices.NONE;

  @Widget(
      title = "Conditions of use (column=value)",
      description =
          "The values at which the quantiles are wanted, such as temperature=40, volts=230. Without one, a stress is at its lowest tested level, a number at its mean, and a category at its reference. Separate them by commas or, if a name holds a comma, by semicolons.")
  @Layout(Sections.Method.class)
  @TextInputWidget(placeholder = "Such as celsius=40; if empty, the lowest tested")
  String use = "";

  @Widget(
      title = "Shares failed (0 to 1)",
      description =
          "The quantiles to report, with commas between them: 0.1 is the B10 life, and 0.5 the median.")
  @Layout(Sections.Method.class)
  @TextInputWidget(patternValidation = NumberList.Probabilities.class)
  String probabilities = NumberList.format(AftOptions.DEFAULT_PROBABILITIES);

  @Widget(title = "Distribution", description = "The law of the lives at fixed covariates.")
  @Layout(Sections.Method.class)
  Distribution distribution = Distribution.WEIBULL;

  @Layout(CovariateParameters.OwnSection.class)
  CovariateParameters covariates = new CovariateParameters();

  @Widget(
      title = "Confidence limits",
      description = "How the limits and the coefficients' p-values are found.",
      advanced = true)
  @Layout(Sections.Uncertainty.class)
  LimitChoice limits = LimitChoice.CORRECTED;

  AcceleratedLifeRegressionNodeParameters() {}

  AcceleratedLifeRegressionNodeParameters(NodeParametersInput input) {
    pickColumns(input);
  }

  @Override
  protected void pickRest(ColumnGuess guess) {
    arrheniusColumn =
        guess.pick(
            "temperature in °C",
            ColumnKind.NUMBER,
            "(.* )?celsius|deg ?c|((test|oven|ambient) )?temp(eratur|erature)?( (deg ?)?c)?");
    powerColumn =
        guess.pick("stress", ColumnKind.NUMBER, "(test )?(volts?|voltage|kv|stress|load)( \\S+)?");
    covariates.pick(guess);
  }

  @Override
  public InputRules.Builder rules(DataTableSpec table) {
    return super.rules(table).alsoUses(chosen(table).columns());
  }

  Covariates chosen(DataTableSpec table) {
    List<String> temperatures = numbers(table, "temperature column", arrheniusColumn);
    List<String> stresses = numbers(table, "stress column", powerColumn, secondPowerColumn);
    List<String> taken =
        Stream.of(super.rules(table).build().usedColumns(), temperatures, stresses)
            .flatMap(List::stream)
            .toList();
    return covariates.covariates(
        table, taken, Map.of(CovariateKind.ARRHENIUS, temperatures, CovariateKind.POWER, stresses));
  }

  private static List<String> numbers(DataTableSpec table, String role, String... choices) {
    return Stream.of(choices)
        .filter(choice -> Choices.chosen(choice) != null)
        .map(choice -> ColumnKind.NUMBER.require(table, choice, role))
        .toList();
  }

  enum Distribution {
    @Label(value = "Weibull", description = "Usual for wear, fatigue of bearings and breakdown.")
    WEIBULL,
    @Label(value = "Lognormal", description = "Usual for insulation and semiconductors.")
    LOGNORMAL,
    @Label(value = "Log-logistic", description = "Like the lognormal law, with longer tails.")
    LOGLOGISTIC,
    @Label(value = "Exponential", description = "A failure rate that does not change with age.")
    EXPONENTIAL
  }
}
