<#-- The frame around every screen, and the pieces that several screens use. -->

<#function n number><#return number?string(",##0")></#function>
<#function count number noun><#return n(number) + " " + noun + (number == 1)?then("", "s")></#function>
<#function link screen round=it.round>
  <#return screen + "?experiment=" + it.name?url + (screen == "answer")?then("", "&round=" + round)>
</#function>

<#macro page title step="" script="page">
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<base href="${base}">
<title>${title}<#if it??> · ${it.title}</#if> · concgt</title>
<link rel="icon" href="static/icon.svg">
<link rel="stylesheet" href="report.css">
<link rel="stylesheet" href="static/page.css">
<link rel="stylesheet" href="static/screens.css">
<script type="module" src="static/${script}.js"></script>
</head>
<body<#if running??> data-running="${running}"</#if>>
<div class="top"><a class="brand" href="./"><img src="static/icon.svg" alt="">concgt</a><a href="./">All experiments</a></div>
<noscript><p class="alert">This page needs JavaScript.</p></noscript>
<header>
  <#if it??>
    <h1><bdi>${it.title}</bdi><#if it.simulated> <span class="tag">simulated</span></#if></h1>
    <p class="quiet">${it.problem}</p>
  <#else>
    <h1>${title}</h1>
  </#if>
  <#if step?has_content><@steps step/></#if>
</header>
<main>
<#if told?has_content><div class="note" role="status"><#list told as note><p>${note}</p></#list></div></#if>
<#nested>
</main>
<dialog id="working" aria-labelledby="working-title">
  <h2 id="working-title"></h2>
  <progress aria-labelledby="working-title"></progress>
  <p class="actions"><span class="quiet"></span><button type="button">Cancel</button></p>
</dialog>
<dialog id="asking" aria-labelledby="asking-title">
  <h2 id="asking-title">Are you sure?</h2>
  <p class="question"></p>
  <p class="quiet">Nothing is deleted: what you replace is moved into a subfolder.</p>
  <form method="dialog" class="actions"><button value="" autofocus>Go back</button><button value="yes" class="primary"></button></form>
</dialog>
</body>
</html>
</#macro>

<#macro steps current>
<nav aria-label="Steps">
  <ol class="steps">
    <#list ["plan", "pipette", "results", "answer"] as step>
      <li<#if step == current> aria-current="step"</#if>>
        <#if it??>
          <a href="${link((step == 'plan')?then('stated', step))}"><i>${step?counter}</i>${step?cap_first}</a>
        <#else>
          <span><i>${step?counter}</i>${step?cap_first}</span>
        </#if>
      </li>
    </#list>
  </ol>
  <#if it?? && !it.byCommand><a class="amend" href="amend?experiment=${it.name?url}"<#if current == "amend"> aria-current="page"</#if>>Amend</a></#if>
  <#if it?? && it.rounds gt 1 && ["pipette", "results"]?seq_contains(current)>
    <p class="rounds">Round
      <#list [1, it.round - 4]?max..[it.rounds, it.round + 4]?min as round>
        <a href="${link(current, round)}"<#if round == it.round> aria-current="page"</#if>>${round}</a>
      </#list>
    </p>
  </#if>
</nav>
</#macro>

<#-- A screen's form. With a screen's name, its answers are kept in the address. -->
<#macro answers screen="" kept="">
<form id="answers" autocomplete="off" novalidate<#if screen?has_content> data-screen="${screen}" data-kept="${kept}"</#if>>
  <#if it??>
    <input type="hidden" name="experiment" value="${it.name}">
    <input type="hidden" name="round" value="${it.round}">
    <input type="hidden" name="checksum" value="${it.checksum}">
  </#if>
  <#nested>
</form>
</#macro>

<#macro error fields><p class="error" role="alert" data-error="${fields}"></p></#macro>

<#macro hint text><#if text?has_content><small>${text}</small></#if></#macro>

<#macro field name label=labels[name] help="" placeholder="" value="" unit="" numeric=false>
<div class="field">
  <label><span>${label}</span>
    <span class="entry"><input name="${name}" value="${form.has(name)?then(form.text(name), value)}" placeholder="${placeholder}"<#if numeric> inputmode="decimal" class="short"</#if>>${unit}</span>
  </label>
  <@hint help/><@error name/>
</div>
</#macro>

<#macro select name options label=labels[name] help="" errors=name>
<div class="field">
  <label><span>${label}</span>
    <select name="${name}">
      <#list options as value, text><option value="${value}"<#if form.text(name) == value> selected</#if>>${text}</option></#list>
    </select>
  </label>
  <@hint help/><@error errors/>
</div>
</#macro>

<#macro tick name>
<div class="field"><label class="tick"><input type="checkbox" name="${name}" value="yes"<#if form.has(name)> checked</#if>> ${labels[name]}</label><@error name/></div>
</#macro>

<#-- One answer to a question. What is nested shows only while it is chosen. -->
<#macro choice name value label help="">
<#local more><#nested></#local>
<div class="choice">
  <input type="radio" name="${name}" value="${value}" id="${name}-${value}"<#if form.text(name) == value> checked</#if>>
  <label for="${name}-${value}">${label}<@hint help/></label>
  <#if more?markup_string?trim?has_content><div class="more fields">${more}</div></#if>
</div>
</#macro>

<#-- With several plates, it takes a file for each, and keeps them in the plates' order. -->
<#macro drop name words plates=[] clears="">
<div class="drop" data-name="${name}" data-clears="${clears}">
  <label><input type="file" id="${name}-file"<#if plates?size gt 1> multiple</#if>><b>${words}</b> <span>or <u>choose a file</u></span></label>
  <#if plates?size gt 1><template><select><#list plates as plate><option>${plate}</option></#list></select></template></#if>
  <div>
    <ul><#list form.all(name) as id><li><input type="hidden" name="${name}" value="${id}"></li></#list></ul>
  </div>
</div>
</#macro>

<#macro fileOptions>
  <@field "sheet"/>
  <@select "delimiter" {"": "Find out", "comma": "Comma", "semicolon": "Semicolon", "tab": "Tab", "space": "Space", "none": "None"}/>
  <@field name="encoding" placeholder="Find out" help="Such as windows-1252."/>
</#macro>

<#-- The roles of a file's columns. Until the part is filled, it keeps those of the address. -->
<#macro roles name uses>
<div id="part-${name}" data-part="${name}" data-uses="${uses}" data-of-file aria-busy="true"><#list form.all("role") as role><input type="hidden" name="role" value="${role}"></#list></div>
<@error "role column"/>
</#macro>

<#-- A part that the server fills, anew whenever a field that it uses changes. -->
<#macro part name uses="" ofFile=false><div id="part-${name}" data-part="${name}" data-uses="${uses}"<#if ofFile> data-of-file</#if> aria-busy="true"></div></#macro>

<#-- Plates in the report's style. With a role, the arrow keys move among the pools. -->
<#macro plates all role="">
<div class="plates">
<#list all as plate>
  <#local lettered = plate.size == 96>
  <figure class="plate wells-${plate.size}">
    <svg viewBox="0 0 ${plate.columns * 40 + 42} ${plate.rows?size * 40 + 34}" role="group" aria-label="${plate.name}">
      <#list 1..plate.columns as column><text class="label" x="${column * 40 + 18}" y="14">${column}</text></#list>
      <#list plate.rows as row>
        <text class="label" x="18" y="${row?index * 40 + 50}">${row.name}</text>
        <#list row.wells as well>
          <#local place = "translate(" + (well?index * 40 + 58) + " " + (row?index * 40 + 50) + ")">
          <#if !well.name??><circle class="unused" r="15" transform="${place}"/><#continue></#if>
          <#local call = well.call!"" valued = lettered && well.text??>
          <#local said = well.well + ", " + well.name + (call?has_content && (well.pool?? || call != "failed"))?then(", " + call, "")>
          <g transform="${place}" class="well ${well.shade!(call == 'positive')?then('s7', 's0')}${(well.failed!false)?then(' wrong', '')}"
             data-well="${well.well}" data-row="${row?index}" data-column="${well?index}"
             <#if well.pool??> data-pool="${well.pool}"<#if role?has_content> role="${role}" tabindex="-1"</#if></#if>
             <#if call?has_content> data-call="${call}"</#if><#if well.was??> data-was="${well.was}"</#if><#if well.value??> data-value="${well.value}"</#if>>
            <#if well.pool??><circle r="17"/><#else><rect x="-16" y="-16" width="32" height="32" rx="3"/></#if>
            <#local sign = well.control?has_content?then(well.control, {"positive": "+", "negative": "−", "failed": "×", "": ""}[call])>
            <#if sign?has_content><text class="sign<#if valued> upper" y="-7</#if>">${sign}</text></#if>
            <#if valued><text class="value${(well.text?string?length gt 4)?then(' long', '')}"<#if sign?has_content> y="7"</#if>>${well.text}</text></#if>
            <circle class="halo" r="19"/><title>${said}</title>
          </g>
        </#list>
      </#list>
    </svg>
    <figcaption>${plate.name}</figcaption>
  </figure>
</#list>
</div>
</#macro>
