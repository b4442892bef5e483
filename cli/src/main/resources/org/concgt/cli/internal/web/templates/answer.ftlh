<#assign purposes = {
  "CONFIRM": "More wells can confirm the answer, or correct it.",
  "CHECK_NONE": "More wells can check that the pools did not merely miss what you look for.",
  "GO_ON": "The plan has another round, which is made from these results.",
  "SEPARATE": "More wells can tell the explanations apart.",
  "EXPLAIN": "More wells can show which result or assumption is wrong.",
  "TEST_RULE": "More wells can put the rule that fits to the test."}>
<@ui.page title="Answer" step="answer">
<@ui.answers>
<div class="headline next">
  <#if !it.tested>
    <p><b>Round ${it.round} has no results yet.</b><#if card??> Below is how things stood before it.</#if></p>
    <p class="actions"><a class="button" href="${ui.link('pipette')}">Pipette round ${it.round}</a><a class="button primary" href="${ui.link('results')}">Enter the results →</a></p>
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
<@ui.error "general"/>
<#if card??>
  ${card?no_esc}
  <@ui.part "thresholds" "experiment"/>
  <h2>The report</h2>
  <div class="headline">
    <p>One file with the answer, the plates, the evidence for each item and the method. It is also kept in the experiment’s folder.</p>
    <p class="actions"><button type="button" data-task="report">Open</button><button type="button" data-task="report" data-with="download=1">Download</button></p>
  </div>
</#if>
<#if it.tested>
<details>
  <summary>Allow for wrong results, further causes or inhibitors</summary>
  <p class="quiet">The same results are decoded again. What you allow for here also holds for the next round.</p>
  <div class="fields">
    <@ui.field name="false-positive" value=terms["false-positive"] unit="%" numeric=true/>
    <@ui.field name="false-negative" value=terms["false-negative"] unit="%" numeric=true/>
    <@ui.field name="causes" value=terms.causes help="At most so many separate ways to a positive well, or “any”."/>
    <@ui.field name="inhibitors" value=terms.inhibitors numeric=true help="At most so many items turn their wells negative."/>
  </div>
  <p class="actions"><button type="button" data-task="decode">Decode again</button></p>
</details>
</#if>
</@ui.answers>
</@ui.page>
