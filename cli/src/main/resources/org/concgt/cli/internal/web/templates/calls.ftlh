<#if summary??>
<#if doubt?? && !stated><p class="note caution"><b>This threshold is only a guess: check it.</b> ${doubt}</p></#if>
<#if constant!false><p class="note caution"><b>Every pool has the same reading.</b> Check that this is the right file and read-out.</p>
<#elseif binary!false><p class="note caution"><b>Every reading is 0 or 1.</b> If these are calls, drop the file with the instrument’s numbers instead.</p></#if>
<div class="pair">
  <#if plot??>
  <figure id="plot" data-threshold="${threshold}" data-above="${above}">
    ${plot?no_esc}
    <figcaption>Readings against the threshold (dashed)<#if stated> · <button type="button" class="plain" data-set="threshold" data-clears="side" value="">Reset</button></#if></figcaption>
  </figure>
  </#if>
  <@ui.plates plates/>
</div>
<#list failures><div class="alert"><h2>A control failed</h2><ul><#items as failure><li>${failure}</li></#items></ul></div></#list>
<div class="headline">
  <ul class="remarks">
    <li id="summary">${summary}</li>
    <#if darker?? && plates?has_content><li>The darker a well, the ${darker} its reading.</li></#if>
    <#if changes?has_content>
      <li id="changes"><b>${ui.count(changes?size, "well")} ${(changes?size == 1)?then("changes", "change")}</b> (ringed) against ${baseline}: ${changes[0..*20]?join(", ")}<#if changes?size gt 20>, and more</#if>.</li>
    </#if>
    <#list notes as note><li>${note}</li></#list>
  </ul>
  <p class="actions"><button type="button" class="primary" data-task="results" data-force="Use the new results">Save and find the answer →</button></p>
</div>
</#if>
