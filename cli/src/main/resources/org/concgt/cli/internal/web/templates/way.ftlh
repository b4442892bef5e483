<#if open!false>
<h2>How shall the readings be used?</h2>
<div class="ways">
  <button type="button" class="way" id="way-numbers" data-set="way" value="numbers" aria-pressed="${numbers}">
    <b>Decode the numbers</b><span>Needs no threshold, and tells how strong each hit is.<#if errorRates> The noise is learnt from the readings, in place of your error rates.</#if> Once you plan a further round, it too must give numbers.</span>
  </button>
  <button type="button" class="way" id="way-threshold" data-set="way" value="threshold" aria-pressed="${!numbers}">
    <b>Use a threshold</b><span>Calls each well positive or negative. For an assay whose numbers mean no more than that.</span>
  </button>
</div>
</#if>
<#if numbers!false>
<p class="actions" role="group" aria-labelledby="signal-question">
  <span id="signal-question"><#if signal == ""><b>Which way does an effect move the signal?</b><#else>The signal of an effect:</#if></span>
  <#list signals as value, label>
    <button type="button" id="signal-${value}" data-set="signal" value="${value}" aria-pressed="${value == signal}"><b>${label}</b></button>
  </#list>
  <#if source != "USER"><span class="quiet">${(source == "FILE")?then("As the file suggests.", "As the controls show.")}</span></#if>
</p>
</#if>
