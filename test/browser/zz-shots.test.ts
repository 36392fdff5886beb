import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { open, addField, violations } from '../support/browser'
test('shots', {timeout: 120000}, async () => {
  const { me } = await startApp(); expect(1).toBe(1)
  await me.api('PATCH', '/me', { dateOrder: 'dmy', weekStart: 'monday', timeFormat: '24h' })
  await me.addList('Home'); await me.addList('Work')
  for (const t of ['Stand-up every weekday 9:30am +work','Send the report today p1 +work #money','Take the bins out today 7pm +home','Wrap the presents saturday +home #monthly','Change the bed sheets 2026-12-10 +home','Reply about the flat 2026-12-12','Ring for a slot tomorrow']) await me.add({text:t})
  const par = await me.add({text:'Service the boiler friday'}); await me.add({text:'Find the report saturday',parentId:par.id})
  const page = await open(me, '/upcoming?view=week', { viewport: { width: 1360, height: 780 } })
  const shot = (n) => page.screenshot({ path: `/tmp/planner-${n}.png` })
  await page.locator('.fold').click(); await page.waitForTimeout(700); console.log(await violations(page)); await page.locator('#day-2026-12-16 .row').first().hover(); await page.locator('#day-2026-12-16 .options').first().click(); await page.locator('.panel').waitFor(); await shot('a'); process.stdout.write(JSON.stringify(await violations(page)))
  await page.emulateMedia({colorScheme:'dark'}); await page.goto('/upcoming?view=month'); await page.locator('#day-2026-12-19 .title').first().dblclick(); await page.waitForTimeout(1200); await shot('b'); process.stdout.write(JSON.stringify(await violations(page)))
  await page.emulateMedia({colorScheme:'light'}); await page.goto('/upcoming'); await addField(page).fill('Pay #mo'); await page.getByRole('option').first().waitFor(); await page.keyboard.press('ArrowDown'); await shot('c')
  await page.goto('/upcoming?view=week'); await page.getByRole('link',{name:'Ring for a slot',exact:true}).click(); await page.waitForTimeout(800); await shot('d')
  for (const [n,p,w] of [['e','?view=week',390],['f','?view=month',320],['g','',390]]) { await page.setViewportSize({width:w,height:780}); await page.goto('/upcoming'+p); if (n=='e') { await page.locator('.options:visible').first().click(); await page.locator('.panel').waitFor(); await page.waitForTimeout(400) }; await shot(n); if(n=='f') process.stdout.write(JSON.stringify(await violations(page))) }
  const fs = await import('node:fs')
  await page.setViewportSize({width:2000,height:1900})
  const p2 = await page.context().newPage(); await p2.setViewportSize({width:2020,height:1950})
  await p2.setContent('<body style="margin:0;background:gray">'+[...'abcdefg'].map((n,i)=>`<img style="margin:3px;${i<4?'width:1000px':''}" src="data:image/png;base64,${fs.readFileSync(`/tmp/planner-${n}.png`).toString('base64')}">`).join(''))
  await p2.screenshot({path:'/tmp/planner-all.png'})
})
