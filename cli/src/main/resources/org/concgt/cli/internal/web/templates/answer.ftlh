<#assign purposes = {
  "CONFIRM": "More wells can confirm the answer, or correct it.",
  "CHECK_NONE": "More wells can check that the pools did not merely miss what you look for.",
  "GO_ON": "The plan has another round, which is made from these results.",
  "SEPARATE": "More wells can tell the explanations apart.",
  "EXPLAIN": "More wells can show which result or assumption is wrong.",
  "TEST_RULE": "More wells can put the rule that fits to the test."}>
<#if screen>
  <#assign purposes += {
    "CONFIRM": "A further round tests each hit by itself, to confirm it or correct it.",
    "CHECK_NONE": "No hit has shown. More wells can check that the pools did not merely miss one.",
    "GO_ON": "Some effects are still in doubt. A further round tests them.",
    "SEPARATE": "More wells can tell the candidates apart.",
    "EXPLAIN": "More wells can show which " + numbers?then("reading", "result") + " or assumption is wrong."}>
</#if>
<@ui.page title="Answer" step="answer">
<@ui.answers>
<div class="headline next">
  <#if !it.tested>
    <p><b>Round ${it.round} has no results yet.</b><#if card??> Below is the answer from the rounds before it.</#if></p>
    <p class="actions"><#if hasResults && !card??><button type="button" data-task="decode">Decode the earlier rounds</button></#if><#if it.round gt 1 && !it.byCommand><button type="button" data-task="amend" data-with="change=discard-round">Discard it</button></#if><a class="button" href="${ui.link('pipette')}">Pipette round ${it.round}</a><a class="button primary" href="${ui.link('results')}">Enter the results →</a></p>
  <#elseif signalUnknown>
    <p><b>The numbers are saved, and have yet to be decoded.</b></p>
    <p class="actions"><a class="button primary" href="${ui.link('results')}&amp;saved=1">Say which way the signal goes →</a></p>
  <#elseif !card??>
    <p><b>The results are saved, and have yet to be decoded.</b></p>
    <p class="actions"><button type="button" class="primary" data-task="decode">Find the answer →</button></p>
  <#elseif failedControl>
    <p><b>First find out why a control failed.</b> Unless the fault lies with that well alone, test that round’s pools again and enter the new results.</p>
    <#if purposes[next.action]??><p class="actions"><button type="button" data-task="next">Plan round ${it.round + 1} all the same</button></p></#if>
  <#elseif next.action == "FINISH">
    <p><b>Finished, after ${cost}.</b> The report has the plates and the evidence, to keep or forward.</p>
    <p class="actions"><button type="button" class="primary" data-task="report">Open the report →</button></p>
  <#else>
    <p><b>After ${cost}.</b> ${purposes[next.action]!next.whyNoRound}</p>
    <p class="actions">
      <#if next.widening != "">
        <button type="button" data-task="decode" data-with="${next.widening}">${next.looksForInhibitor?then("Look for an inhibitor", "Allow for the rule that fits")}</button>
      </#if>
      <#if next.action != "STOP"><button type="button" class="primary" data-task="next">Plan round ${it.round + 1} →</button></#if>
    </p>
  </#if>
</div>
<@ui.error "general discard-round"/>
<#if card??>
  ${card?no_esc}
  <#if !numbers><@ui.part "thresholds" "experiment"/></#if>
  <h2>The hits table</h2>
  <div class="headline">
    <p>Every item, the best first<#if screen>, with its probability<#if numbers> and its effect</#if></#if>, for a spreadsheet.</p>
    <p class="actions"><a class="button" id="hits" href="${ui.link('download')}&amp;format=hits">Save the hits table</a></p>
  </div>
  <h2>The report</h2>
  <div class="headline">
    <p>One file with the answer, the plates, the evidence for each item and the method. It is also kept in the experiment’s folder<#if outdatedReport>, where it is out of date until you open or download it again</#if>.</p>
    <p class="actions"><button type="button" data-task="report">Open</button><button type="button" data-task="report" data-with="download=1">Download</button></p>
  </div>
</#if>
<#if it.tested>
<details>
  <summary>${numbers?then("Set the least effect that matters, or what to look for", alone?then("Allow for wrong results or inhibitors", "Allow for wrong results, further causes or inhibitors"))}</summary>
  <p class="quiet">The same results are decoded again. What you allow for here also holds for the next round.</p>
  <div class="fields">
    <#if numbers>
      <@ui.field name="least-effect" value=terms["least-effect"] placeholder=plannedLeastEffect?has_content?then(plannedLeastEffect, "Any that shows") numeric=true help="In the units of the readings. Weaker effects are no hits."/>
    <#else>
      <@ui.field name="false-positive" value=terms["false-positive"] unit="%" numeric=true/>
      <@ui.field name="false-negative" value=terms["false-negative"] unit="%" numeric=true/>
    </#if>
    <#if alone>
      <input type="hidden" name="causes" value="${terms.causes}">
    <#else>
      <@ui.field name="causes" value=terms.causes help="At most so many separate ways to " + numbers?then("a signal", "a positive well") + ", or “any”."/>
    </#if>
    <@ui.field name="inhibitors" value=terms.inhibitors numeric=true help="At most so many items " + numbers?then("work against the signal.", "turn their wells negative.")/>
  </div>
  <p class="actions"><button type="button" data-task="decode">Decode again</button></p>
</details>
</#if>
</@ui.answers>
</@ui.page>
