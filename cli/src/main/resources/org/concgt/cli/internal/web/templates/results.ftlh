<#assign reading = "experiment round file saved sheet role means delimiter encoding decimal block plates where replicates positives readout">
<@ui.page title="Results" step="results" script="results">
<@ui.answers "results">
<input type="hidden" name="saved" value="${form.text('saved')}">
<input type="hidden" name="readout" value="${form.text('readout')}" data-clears="threshold side signal">
<input type="hidden" name="way" value="${(form.has('threshold') || form.has('side'))?then('threshold', form.text('way'))}" data-clears="threshold side">
<input type="hidden" name="signal" value="${form.text('signal')}">
<div class="headline">
  <div>
    <h2>The results of round ${it.round}</h2>
    <#if saved??><p class="quiet">Saved. ${saved}</p></#if>
  </div>
  <p class="actions" data-without-file>
    <#if adjust??><a class="button" href="${adjust}">${numbers?then("See the readings", "Move the threshold, or use the numbers")}</a></#if>
    <#if it.simulated && plateNames?has_content && !it.tested && it.round == it.rounds>
      <button type="button" class="primary" data-task="simulate">Let the simulator read the plate</button>
    </#if>
  </p>
</div>
<@ui.drop name="file" words="Drop the instrument’s file here" plates=plateNames clears="saved readout signal threshold side sheet role block plates where"/>
<@ui.error "file"/>
<p class="quiet" data-without-file>The export of a plate reader or a qPCR machine, or a table of pools and ${numbers?then("readings", "results")}, as text or Excel.<#if plateNames?size gt 1> If each of the ${plateNames?size} plates has a file of its own, add them together or one by one, and say which is which.</#if></p>
<#if numbers><p class="quiet" data-without-file>This experiment is decoded from its numbers, so wells cannot be marked by hand. To leave a well out, write “failed” in its place in the file.</p></#if>

<div data-with-file hidden>
  <div data-clears="readout"><@ui.roles "roles" reading/></div>
  <details data-clears="readout">
    <summary>What a word in the file means</summary>
    <@ui.field name="means" help="Such as N.D.=negative, bubble=lost. A meaning is positive, negative, lost, valid or a number."/>
  </details>
  <details data-clears="readout">
    <summary>Rare settings</summary>
    <div class="fields">
      <@ui.fileOptions/>
      <@ui.select "decimal" {"": "Find out", "point": "Point", "comma": "Comma"}/>
      <@ui.field name="where" help="Such as Target=N1."/>
      <@ui.field name="block" help="One for each plate, such as 1,2."/>
      <@ui.field name="plates" help="As the file has them, in the plan’s order."/>
      <@ui.tick "replicates"/><@ui.tick "positives"/>
    </div>
  </details>
  <@ui.part "readouts" reading true/>
  <@ui.part "way" reading + " way signal"/>
  <@ui.error "signal"/>
  <div id="threshold-fields" hidden>
    <h2>Where does positive begin?</h2>
    <div class="fields">
      <@ui.select name="side" label="Positive readings lie" options={"": "As shown", "above": "above", "below": "below"} errors="positive-above positive-below"/>
      <@ui.field name="threshold" label="Threshold" numeric=true/>
      <p class="quiet">Drag the dashed line, or type a number.</p>
    </div>
  </div>
  <@ui.part "calls"/>
</div>
<div id="marks" data-without-file></div>
<@ui.error "general"/>
</@ui.answers>
</@ui.page>
