<#macro tiles some>
<div class="readouts">
  <#list some as each>
  <button type="button" id="readout-${each.index}" data-set="readout" value="${each.index}" aria-pressed="${each.index == chosen}">
    <#if each.map??>
    <svg viewBox="0 0 ${each.map.columns} ${each.map.rows}" aria-hidden="true">
      <#list each.map.cells as cell><rect class="${cell.shade}" x="${cell.x}.05" y="${cell.y}.05" width=".9" height=".9"/></#list>
    </svg>
    </#if>
    <b><bdi>${each.name}</bdi></b>
    <small><#if each.unreadable>cannot be read<#elseif each.map??>${each.map.range}</#if> (${each.place})</small>
  </button>
  </#list>
</div>
</#macro>
<#if readouts?size gt 1>
<h2>Which of the file’s ${readouts?size} read-outs holds the results?</h2>
<#-- The likely ones come first, and the others are folded away unless all fit into a row. -->
<#assign shown = (readouts?size gt 6)?then(likely, readouts?size) others = readouts[shown..]>
<@tiles readouts[0..<shown]/>
<#if others?has_content>
<details<#if others?map(each -> each.index)?seq_contains(chosen)> open</#if>><summary>${others?size} less likely</summary><@tiles others/></details>
</#if>
</#if>
